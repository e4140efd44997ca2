//! A window on the next octets of a file or pipe, so that records are read where they lie.

use std::io::{self, BufRead, ErrorKind, Read};

/// Small enough to stay in the processor's cache.
const READ_AT_ONCE: usize = 128 << 10;

pub(in crate::capture::read) struct Window {
    reader: Box<dyn Read + Send>,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    consumed: u64,
}

impl Window {
    pub fn new(reader: impl Read + Send + 'static) -> Self {
        Self { reader: Box::new(reader), buffer: vec![0; READ_AT_ONCE], start: 0, end: 0, consumed: 0 }
    }

    /// Those that were read and are not yet consumed.
    pub fn octets(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }

    pub fn consumed(&self) -> u64 {
        self.consumed
    }

    /// Reads until the window holds `wanted` octets. False if the input ends first.
    pub fn fill_to(&mut self, wanted: usize) -> io::Result<bool> {
        if self.octets().len() >= wanted {
            return Ok(true);
        }
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        self.buffer.resize(self.buffer.len().max(wanted), 0);
        while self.end < wanted {
            match self.reader.read(&mut self.buffer[self.end..]) {
                Ok(0) => return Ok(false),
                Ok(read) => self.end += read,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(true)
    }
}

impl Read for Window {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let read = self.fill_buf()?.read(into)?;
        self.consume(read);
        Ok(read)
    }
}

impl BufRead for Window {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.fill_to(1)?;
        Ok(self.octets())
    }

    fn consume(&mut self, octets: usize) {
        self.start += octets;
        self.consumed += octets as u64;
    }
}
