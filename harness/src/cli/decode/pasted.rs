//! Octets as tools print them: plain hex, ASN.1's `'…'H` and `'…'B`, and dumps that have offsets and a column of text.

use crate::source::Problem;
use crate::wire::parse_hex;

const QUOTES: [char; 3] = ['\'', '\u{2018}', '\u{2019}'];
/// Far more than any APDU has, even as a string of bits.
const LONGEST: usize = 1 << 20;

/// Takes in text line by line. Plain hex is done at the end of its line, and the other forms may go on.
#[derive(Default)]
pub(super) enum Pasted {
    #[default]
    Nothing,
    /// What has come after an opening quote.
    Quoted(String),
    Dump(Dump),
}

pub(super) struct Dump {
    start: usize,
    octets: Vec<u8>,
    /// `od` counts in octal unless it is told otherwise.
    radix: u32,
    /// How many octets the last line had, and whether a `*` stands for more lines like it.
    last_line: (usize, bool),
    is_padded: bool,
}

/// The octets of a whole text, which may be several dumps.
pub(super) fn read_all(text: &str) -> Result<Vec<Vec<u8>>, Problem> {
    let lines = lines_of(text.trim_start_matches('\u{feff}').trim());
    if lines.first().is_none_or(|first| starting_offset(first).is_none()) {
        return Ok(vec![whole(text)?]);
    }
    let (mut pasted, mut all) = (Pasted::default(), Vec::new());
    for line in lines.iter().filter(|line| !line.is_empty()) {
        all.extend(pasted.line(line)?);
    }
    all.extend(pasted.finish()?);
    Ok(all)
}

/// A shell turns the line ends of an unquoted dump into spaces, and then its offsets show where they were.
fn lines_of(text: &str) -> Vec<String> {
    let first = text.split_whitespace().next().unwrap_or_default();
    if text.contains(['\n', '\r']) || starting_offset(text).is_none() {
        return text.split(['\n', '\r']).map(|line| line.trim().to_owned()).collect();
    }
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        let is_offset = word.len() == first.len()
            && word.starts_with('0')
            && word.ends_with(':') == first.ends_with(':')
            && offset(word, 16).is_some();
        match lines.last_mut().filter(|_| !is_offset) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.to_owned()),
        }
    }
    lines
}

impl Pasted {
    /// Returns the strings of octets that this line shows to be complete.
    pub fn line(&mut self, line: &str) -> Result<Vec<Vec<u8>>, Problem> {
        let mut done = Vec::new();
        match std::mem::take(self) {
            Self::Quoted(text) if line.contains(QUOTES) || text.len() > LONGEST => {
                return Ok(vec![whole(&format!("{text} {line}"))?]);
            }
            Self::Quoted(text) => *self = Self::Quoted(text + " " + line),
            Self::Dump(mut dump) if dump.is_continued_by(line) => {
                dump.add(line)?;
                *self = Self::Dump(dump);
            }
            earlier => {
                done.extend(earlier.finish()?);
                if let Some(start) = starting_offset(line) {
                    let mut dump = Dump {
                        start,
                        octets: Vec::new(),
                        radix: 16,
                        last_line: (0, false),
                        is_padded: false,
                    };
                    dump.add(line)?;
                    *self = Self::Dump(dump);
                } else if line.starts_with(QUOTES) && line.matches(QUOTES).count() == 1 {
                    *self = Self::Quoted(line.to_owned());
                } else {
                    done.push(whole(line)?);
                }
            }
        }
        Ok(done)
    }

    pub fn finish(self) -> Result<Option<Vec<u8>>, Problem> {
        match self {
            Self::Nothing => Ok(None),
            Self::Quoted(_) => Err(Problem::new("the quote that opens the hex is never closed")),
            Self::Dump(dump) => Ok(Some(dump.octets)),
        }
    }
}

/// Anything but a dump. A shell may have taken the quotes off `'…'H`.
fn whole(text: &str) -> Result<Vec<u8>, Problem> {
    let text = text.trim().trim_end_matches([',', ';']);
    let quoted = text.strip_prefix(QUOTES).and_then(|rest| rest.rsplit_once(QUOTES));
    let Some((bits, _)) = quoted.filter(|(_, base)| base.trim().eq_ignore_ascii_case("B")) else {
        let digits = text.strip_suffix(['H', 'h']).unwrap_or(text).trim_end();
        return parse_hex(digits.trim_matches(QUOTES));
    };
    let bit =
        |c: char| c.to_digit(2).ok_or_else(|| Problem::new(format!("`{}` is not a bit", c.escape_debug())));
    let bits: Vec<_> = bits.chars().filter(|c| !c.is_whitespace()).map(bit).collect::<Result<_, _>>()?;
    let octet = |bits: &[u32]| (bits.iter().fold(0, |all, bit| all << 1 | bit) << (8 - bits.len())) as u8;
    Ok(bits.chunks(8).map(octet).collect())
}

fn offset(word: &str, radix: u32) -> Option<usize> {
    let digits = word.strip_prefix("0x").unwrap_or(word);
    let digits = digits.strip_suffix(':').unwrap_or(digits);
    usize::from_str_radix(digits, radix).ok().filter(|_| (4..=16).contains(&digits.len()))
}

/// No APDU starts with a zero digit. A bare PDU may, so the offset must also stand apart from the octets.
fn starting_offset(line: &str) -> Option<usize> {
    let (word, rest) = line.split_once(char::is_whitespace)?;
    let start = offset(word, 16).filter(|_| word.starts_with('0'))?;
    let group = rest.split_whitespace().next()?;
    let stands_apart = word.ends_with(':')
        || group.len() < word.len() && (start == 0 || rest.starts_with(' ') && start % 16 == 0);
    stands_apart.then_some(start)
}

impl Dump {
    fn is_continued_by(&self, line: &str) -> bool {
        let first = line.split_whitespace().next().unwrap_or_default();
        let is_closing_offset =
            first == line && first.starts_with('0') && first.len() >= 6 && first.len() <= 8;
        let has_offset = first != line
            && (first.starts_with('0') || offset(first, 16) == Some(self.start + self.octets.len()))
            || is_closing_offset;
        line == "*" || has_offset && offset(first, 16).is_some_and(|offset| offset > self.start)
    }

    fn add(&mut self, line: &str) -> Result<(), Problem> {
        if line == "*" {
            self.last_line.1 = true;
            return Ok(());
        }
        let (word, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        let ((length, repeats), due) = (self.last_line, self.start + self.octets.len());
        if word.len() == 7
            && offset(word, 16) != Some(due)
            && offset(word, 8).is_some_and(|at| due.abs_diff(at) <= 1)
        {
            self.radix = 8;
        }
        let at = offset(word, self.radix).unwrap_or_default();
        while repeats && length > 0 && self.start + self.octets.len() < at.min(LONGEST) {
            self.octets.extend_from_within(self.octets.len() - length..);
        }
        if self.is_padded && at + 1 == self.start + self.octets.len() {
            self.octets.pop();
        }
        if at != self.start + self.octets.len() || self.octets.len() > LONGEST {
            let problem = format!("the dump has offset {word} after {} octets", self.octets.len());
            return Err(Problem::new(problem).hint("a line may be missing, or cut short"));
        }
        let mut octets = octets_of(rest)?;
        // Plain `hexdump` and `od -x` print words of 16 bits, the low octet first.
        self.is_padded = word.len() == 7 && rest.split_whitespace().all(|group| group.len() == 4);
        if self.is_padded {
            octets.as_chunks_mut::<2>().0.iter_mut().for_each(|word| word.reverse());
        }
        self.last_line = (octets.len(), false);
        self.octets.extend(octets);
        Ok(())
    }
}

/// The octets of a dump's line after its offset. Its column of text may look like hex too, and is known by what it spells.
fn octets_of(line: &str) -> Result<Vec<u8>, Problem> {
    let words: Vec<_> = line.split_whitespace().collect();
    let widest = words.first().map_or(0, |first| first.len());
    let groups = words.iter().map_while(|word| hex::decode(word).ok().filter(|_| word.len() <= widest));
    let groups: Vec<_> = groups.take(256).collect();
    let spells_the_rest = |count: &usize| {
        let letter = |octet: u8| if octet.is_ascii_graphic() { octet.into() } else { '.' };
        let own: String =
            groups[..*count].concat().into_iter().filter(|octet| *octet != b' ').map(letter).collect();
        let text = words[*count..].concat().replace('\u{b7}', ".");
        [own.clone(), format!("|{own}|"), format!(">{own}<")].contains(&text)
    };
    if let Some(count) = (1..=groups.len()).find(spells_the_rest) {
        return Ok(groups[..count].concat());
    }
    // The text is absent or was altered, so a wide gap must show where it starts.
    let before_gap = |gap| line.trim().split(gap).next().unwrap_or_default().split_whitespace().count();
    let count = if groups.len() == words.len() {
        words.len()
    } else {
        before_gap(if widest > 2 { "  " } else { "   " })
    };
    let is_text = |word: &str| word.starts_with(['|', '>']) || word.len() > widest;
    match words.get(groups.len()).filter(|word| groups.len() < count && !is_text(word)) {
        Some(word) => parse_hex(word).and(Err(Problem::new("the dump's groups of digits differ in length"))),
        None => Ok(groups[..count.min(groups.len())].concat()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The last line's text looks like hex.
    const OCTETS: &[u8] = b"\xa1\x17\x02\x02\x00\x01\x06\x05\x04 \x83\x08\x000\x0a\x80ab";

    #[test]
    fn each_tools_form_gives_the_same_octets() {
        let forms = [
            "0000   a1 17 02 02 00 01 06 05 04 20 83 08 00 30 0a 80   ......... ...0..\n0010   61 62   ab",
            "0000  a1 17 02 02 00 01 06 05  04 20 83 08 00 30 0a 80   ·········  ···0··\r\n0010  61 62      ab\r\n",
            "0030   a1 17 02 02 00 01 06 05 04 20 83 08 00 30 0a 80\n0040   61 62",
            "00000000: a117 0202 0001 0605 0420 8308 0030 0a80  ......... ...0..\n00000010: 6162      ab",
            "00000000: a117 0202 0001 0605 0420 8308 0030 0a80 ......... ...0.. 00000010: 6162 ab",
            "\t0x0000:  a117 0202 0001 0605 0420 8308 0030 0a80  .............0..\n\t0x0010:  6162      ab",
            "00000000  a1 17 02 02 00 01 06 05  04 20 83 08 00 30 0a 80  |......... ...0..|\n00000010  61 62   |ab|\n00000012",
            "0000000 17a1 0202 0100 0506 2004 0883 3000 800a\n0000010 6261\n0000012",
            "0000000 a1 17 02 02 00 01 06 05 04 20 83 08 00 30 0a 80\n0000020 61 62\n0000022",
            "'A1170202000106050420830800300A80\n  6162'H",
            "a1170202000106050420830800300a806162H",
            "a117 0202 0001 0605\n0420 8308 0030 0a80 6162",
        ];
        for form in forms {
            assert_eq!(read_all(form).unwrap(), [OCTETS], "{form}");
        }
        assert_eq!(read_all("'1010 0001 1'B").unwrap(), [[0xa1, 0x80]]);
        assert_eq!(read_all("0000000 17a1 0002\n0000003").unwrap(), [[0xa1, 0x17, 2]]);
        assert_eq!(
            read_all("0000  01 02\n*\n0006  03\n0000  04").unwrap(),
            [&[1, 2, 1, 2, 1, 2, 3][..], &[4]]
        );
        assert_eq!(read_all("0300 12 34").unwrap(), [[3, 0, 0x12, 0x34]]);
    }

    #[test]
    fn a_damaged_dump_is_refused() {
        let message = |text| read_all(text).unwrap_err().message;
        assert!(message("0000  a1 17\n0010  02").contains("offset 0010 after 2 octets"));
        assert!(message("0000  a1 1z 02").contains("`z`"));
        assert!(message("0000  a1 17\n*\n0fffffff  02").contains("offset 0fffffff"));
    }
}
