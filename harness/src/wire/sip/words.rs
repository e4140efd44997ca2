//! The methods, header names and reason phrases that mean something here.

use std::fmt;

/// An enum of words that are read in any letter case, some also in a compact form.
macro_rules! words {
    ($words:ident: $($word:ident $spelling:literal $(or $compact:literal)?),* $(,)?) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum $words { $($word),* }

        impl $words {
            pub const ALL: &[Self] = &[$(Self::$word),*];

            pub fn read(text: &[u8]) -> Option<Self> {
                let is = |word: &str| text.eq_ignore_ascii_case(word.as_bytes());
                $(if is($spelling) $(|| is($compact))? { return Some(Self::$word); })*
                None
            }

            pub fn spelling(self) -> &'static str {
                match self { $(Self::$word => $spelling),* }
            }
        }

        impl fmt::Display for $words {
            fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str(self.spelling())
            }
        }
    };
}

words! { Method:
    Invite "INVITE", Ack "ACK", Bye "BYE", Cancel "CANCEL", Info "INFO", Message "MESSAGE", Options "OPTIONS",
    PRack "PRACK", Update "UPDATE", Register "REGISTER", Notify "NOTIFY", Subscribe "SUBSCRIBE",
    Refer "REFER", Publish "PUBLISH", Ping "PING",
}

words! { Name:
    Via "Via" or "v", From "From" or "f", To "To" or "t", CallId "Call-ID" or "i", CSeq "CSeq",
    Contact "Contact" or "m", MaxForwards "Max-Forwards", Route "Route", RecordRoute "Record-Route",
    ContentLength "Content-Length" or "l", ContentType "Content-Type" or "c",
    ContentEncoding "Content-Encoding" or "e", ContentTransferEncoding "Content-Transfer-Encoding",
    ContentDisposition "Content-Disposition", Accept "Accept", Allow "Allow", Supported "Supported" or "k",
    Require "Require", Unsupported "Unsupported", RSeq "RSeq", RAck "RAck", Reason "Reason",
    RetryAfter "Retry-After", SessionExpires "Session-Expires" or "x", MinSe "Min-SE",
    RecvInfo "Recv-Info", InfoPackage "Info-Package", UserAgent "User-Agent", IsiStep "ISI-Step",
    WwwAuthenticate "WWW-Authenticate", Authorization "Authorization",
    ProxyAuthenticate "Proxy-Authenticate", ProxyAuthorization "Proxy-Authorization",
}

/// The value of ISI-Step with which `isitest` marks a clearing as its ISI's own.
pub(crate) const OWN_CLEARING: &str = "disconnect";

/// The usual reason phrase of a status (RFC 3261 21, RFC 4028, RFC 6086).
pub(crate) fn phrase(status: u16) -> Option<&'static str> {
    #[rustfmt::skip]
    const PHRASES: &[(u16, &str)] = &[
        (100, "Trying"), (180, "Ringing"), (181, "Call Is Being Forwarded"), (182, "Queued"),
        (183, "Session Progress"), (200, "OK"), (202, "Accepted"), (300, "Multiple Choices"),
        (301, "Moved Permanently"), (302, "Moved Temporarily"), (305, "Use Proxy"), (380, "Alternative Service"),
        (400, "Bad Request"), (401, "Unauthorized"), (402, "Payment Required"), (403, "Forbidden"),
        (404, "Not Found"), (405, "Method Not Allowed"), (406, "Not Acceptable"),
        (407, "Proxy Authentication Required"), (408, "Request Timeout"), (410, "Gone"),
        (413, "Request Entity Too Large"), (414, "Request-URI Too Long"), (415, "Unsupported Media Type"),
        (416, "Unsupported URI Scheme"), (420, "Bad Extension"), (421, "Extension Required"),
        (422, "Session Interval Too Small"), (423, "Interval Too Brief"), (469, "Bad Info Package"),
        (480, "Temporarily Unavailable"), (481, "Call/Transaction Does Not Exist"), (482, "Loop Detected"),
        (483, "Too Many Hops"), (484, "Address Incomplete"), (485, "Ambiguous"), (486, "Busy Here"),
        (487, "Request Terminated"), (488, "Not Acceptable Here"), (491, "Request Pending"),
        (493, "Undecipherable"), (500, "Server Internal Error"), (501, "Not Implemented"), (502, "Bad Gateway"),
        (503, "Service Unavailable"), (504, "Server Time-out"), (505, "Version Not Supported"),
        (513, "Message Too Large"), (600, "Busy Everywhere"), (603, "Decline"), (604, "Does Not Exist Anywhere"),
        (606, "Not Acceptable"),
    ];
    PHRASES.iter().find(|(code, _)| *code == status).map(|(_, phrase)| *phrase)
}
