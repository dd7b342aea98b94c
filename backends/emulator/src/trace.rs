//! Bus writes as text.

use std::fmt::{self, Write};

use t6963c_ui_driver::bus::Channel;

const BYTES_PER_LINE: usize = 32;

/// One byte that went to the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BusWrite {
    /// Whether it was a command or data.
    pub channel: Channel,
    /// The byte.
    pub byte: u8,
}

/// A line of a trace that cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {problem}")]
pub struct TraceError {
    line: usize,
    problem: String,
}

/// A recording of bus writes, as text.
///
/// `C 24` is a command and `D 00 18` are data bytes, in hex. `#` begins a comment.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Trace(String);

impl Trace {
    /// An empty trace.
    pub fn new() -> Self {
        Self::default()
    }

    /// The trace in a file's bytes, which may be UTF-8 or UTF-16, with any line ends.
    pub fn decode(file: &[u8]) -> Self {
        let utf16 = |unit: fn([u8; 2]) -> u16| {
            let units = file.chunks(2).map(|pair| pair.try_into().map_or(0xFFFD, unit));
            String::from_utf16_lossy(&units.collect::<Vec<_>>())
        };
        // A trace begins with ASCII, so a zero byte gives UTF-16 away even without its mark.
        let text = match file {
            [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(u16::from_le_bytes),
            [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(u16::from_be_bytes),
            _ => String::from_utf8_lossy(file).into_owned(),
        };
        Self(text.replace('\u{FEFF}', "").replace("\r\n", "\n").replace('\r', "\n"))
    }

    /// Adds a comment.
    pub fn comment(&mut self, text: &str) {
        text.lines().for_each(|line| self.0.extend(["# ", line, "\n"]));
    }

    /// Adds writes.
    pub fn record(&mut self, writes: &[BusWrite]) {
        let runs = writes.chunk_by(|first, second| {
            first.channel == Channel::Data && second.channel == Channel::Data
        });
        for line in runs.flat_map(|run| run.chunks(BYTES_PER_LINE)) {
            self.0.push(if line[0].channel == Channel::Data { 'D' } else { 'C' });
            line.iter().for_each(|write| {
                write!(self.0, " {:02X}", write.byte).expect("a string takes any text")
            });
            self.0.push('\n');
        }
    }

    /// Its writes, each with the number of its line, counted from 1.
    pub fn writes(&self) -> Result<Vec<(usize, BusWrite)>, TraceError> {
        let mut writes = Vec::new();
        for (line, text) in (1..).zip(self.0.lines()) {
            let error = |found: &str, expected| {
                let found: String = found.chars().take(20).collect();
                TraceError { line, problem: format!("expected {expected}, found {found:?}") }
            };
            let mut words =
                text.split('#').next().unwrap_or_default().split_whitespace().peekable();
            let channel = match words.next() {
                None => continue,
                Some("C" | "c") => Channel::Control,
                Some("D" | "d") => Channel::Data,
                Some(word) => return Err(error(word, "C, D or #")),
            };
            words.peek().ok_or_else(|| error("", "a byte in hex"))?;
            for word in words {
                let is_byte =
                    word.len() == 2 && word.bytes().all(|digit| digit.is_ascii_hexdigit());
                let byte = u8::from_str_radix(word, 16).ok().filter(|_| is_byte);
                writes.push((
                    line,
                    BusWrite {
                        channel,
                        byte: byte.ok_or_else(|| error(word, "a byte as two hex digits"))?,
                    },
                ));
            }
        }
        Ok(writes)
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const CLEAN: &str = "# µ\nD 00 1A\nC 24\n";

    fn bytes(file: &[u8]) -> Result<Vec<BusWrite>, TraceError> {
        Ok(Trace::decode(file).writes()?.into_iter().map(|(_, write)| write).collect())
    }

    #[test]
    fn what_is_read_is_recorded_the_same() {
        let mut trace = Trace::new();
        trace.comment("µ");
        trace.record(&bytes(CLEAN.as_bytes()).unwrap());
        assert_eq!(trace.to_string(), CLEAN);
    }

    #[test]
    fn a_trace_reads_the_same_however_it_was_saved() {
        let marked = format!("\u{FEFF}{}", CLEAN.replace('\n', "\r\n"));
        for file in [
            marked.clone().into_bytes(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            CLEAN.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            CLEAN.replace('\n', "\r").into_bytes(),
            b"# \xB5\n\n  d\t00 1a  # note\n\nc 24".to_vec(),
        ] {
            assert_eq!(bytes(&file), bytes(CLEAN.as_bytes()), "{file:?}");
        }
    }

    #[test]
    fn a_bad_line_is_named_by_its_number() {
        for line in ["X 00", "D", "D 100", "D +1", "C 2", "D 0G"] {
            let error = bytes(format!("C 90\n\n{line}\n").as_bytes()).unwrap_err();
            assert!(error.to_string().starts_with("line 3: expected"), "{line}: {error}");
        }
    }
}
