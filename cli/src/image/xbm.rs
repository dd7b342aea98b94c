//! XBM: a picture as C source. Firmware adds its own types, attributes and comments to these files,
//! which readers of the strict format refuse.

use anyhow::{Context, Result, bail, ensure};
use image::{GrayImage, Luma};

/// Whether `text` looks like C source with a picture.
pub(super) fn is_source(text: &str) -> bool {
    text.contains("#define") || text.contains("_bits")
}

/// Rows of whole words, in each of which the lowest bit is the leftmost dot.
pub(super) struct Bitmap {
    width: u32,
    height: u32,
    /// 8, or 16 in the older X10 form, which has an array of `short`.
    word_bits: u32,
    words: Vec<u32>,
}

impl Bitmap {
    pub(super) fn parse(source: &str) -> Result<Self> {
        let source = without_comments(source);
        let (width, height) = (defined(&source, "width")?, defined(&source, "height")?);
        let (declaration, rest) = source.split_once('{').context("it has no array of bytes")?;
        let (array, rest) = rest.split_once('}').context("its array is cut short")?;
        ensure!(!rest.contains('{'), "it has several arrays; give each picture a file of its own");

        let has_shorts = words(declaration).any(|word| matches!(word, "short" | "uint16_t"));
        let word_bits = if has_shorts { 16 } else { 8 };
        let word = |text| {
            let fitting = number(text).filter(|word| word >> word_bits == 0);
            fitting.with_context(|| format!("`{text}` in its array is no {word_bits}-bit number"))
        };
        let words = words(array).map(word).collect::<Result<Vec<_>>>()?;

        let needed = u64::from(width.div_ceil(word_bits)) * u64::from(height);
        ensure!(
            words.len() as u64 == needed,
            "{width}x{height} pixels need {needed} numbers, and its array has {}",
            words.len()
        );
        Ok(Self { width, height, word_bits, words })
    }

    pub(super) fn dimensions(&self) -> (u32, u32) {
        (self.width, self.height)
    }

    pub(super) fn to_gray(&self) -> GrayImage {
        let stride = self.width.div_ceil(self.word_bits);
        GrayImage::from_fn(self.width, self.height, |x, y| {
            let word = self.words[(y * stride + x / self.word_bits) as usize];
            let is_ink = word >> (x % self.word_bits) & 1 != 0;
            Luma([if is_ink { 0 } else { 255 }])
        })
    }
}

fn without_comments(mut source: &str) -> String {
    let mut code = String::new();
    while let Some((before, after)) = source.split_once('/') {
        code.push_str(before);
        code.push(' ');
        source = match after.split_at_checked(1) {
            Some(("*", comment)) => comment.split_once("*/").map_or("", |(_, rest)| rest),
            Some(("/", comment)) => comment.split_once(['\n', '\r']).map_or("", |(_, rest)| rest),
            _ => {
                code.push('/');
                after
            }
        };
    }
    code + source
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    let is_separator = |character: char| character.is_whitespace() || ",()".contains(character);
    code.split(is_separator).filter(|word| !word.is_empty())
}

/// The number of the one `#define` whose name has this ending.
fn defined(code: &str, ending: &str) -> Result<u32> {
    let words: Vec<_> = words(code).collect();
    let is_wanted = |line: &&[&str]| {
        line[0].trim_start_matches('#') == "define" && line[1].to_lowercase().ends_with(ending)
    };
    match words.windows(3).filter(is_wanted).collect::<Vec<_>>()[..] {
        [line] => {
            number(line[2]).with_context(|| format!("its {ending} `{}` is no number", line[2]))
        }
        [] => bail!("it lacks the line `#define NAME_{ending} PIXELS`"),
        _ => bail!("it defines several {ending}s; give each picture a file of its own"),
    }
}

/// An integer as C writes it, or in Arduino's binary form.
fn number(text: &str) -> Option<u32> {
    let text = text.to_lowercase();
    let text = text.trim_end_matches(['u', 'l']);
    let in_base = |(prefix, radix)| Some((text.strip_prefix(prefix)?, radix));
    let prefixed = [("0x", 16), ("0b", 2), ("b", 2), ("0", 8)].into_iter().find_map(in_base);
    let (digits, radix) = prefixed.filter(|_| text != "0").unwrap_or((text, 10));
    u32::from_str_radix(digits, radix).ok()
}
