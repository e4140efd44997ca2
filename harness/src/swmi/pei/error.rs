//! Why a command is refused (6.16 and table 6.12).

#[derive(Clone, Copy)]
pub(super) enum Error {
    NotAllowed = 3,
    NotSupported = 4,
    DialStringTooLong = 26,
    InvalidDialString = 27,
    UndecodableData = 32,
    WrongType = 33,
    OutOfRange = 34,
    Syntax = 35,
    DataWithoutCommand = 36,
    DataTimeout = 37,
}

impl Error {
    /// The final result code, in the form that `+CMEE` has chosen.
    pub fn result(self, form: u32) -> String {
        match form {
            0 => "ERROR".to_owned(),
            1 => format!("+CME ERROR: {}", self as u32),
            _ => format!("+CME ERROR: {}", self.meaning()),
        }
    }

    fn meaning(self) -> &'static str {
        match self {
            Self::NotAllowed => "Operations not allowed",
            Self::NotSupported => "Operation not supported",
            Self::DialStringTooLong => "Dial string too long",
            Self::InvalidDialString => "Invalid characters in dial string",
            Self::UndecodableData => "Error decoding data",
            Self::WrongType => "Parameter wrong type",
            Self::OutOfRange => "Parameter value out of range",
            Self::Syntax => "Syntax error",
            Self::DataWithoutCommand => "Data received without command",
            Self::DataTimeout => "Timeout waiting for data",
        }
    }
}
