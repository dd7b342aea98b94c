//! Binary PBM files from Windows programs.

use std::io::Cursor;

use image::codecs::pnm::PnmDecoder;

/// The file with one byte after its header, as the format demands. Where a program has written
/// CR LF there, a decoder would take the LF for dots, and shift the whole picture.
pub(super) fn with_plain_header(file: &[u8]) -> Vec<u8> {
    let Ok(decoder) = PnmDecoder::new(Cursor::new(file)) else { return file.into() };
    let (reader, header) = decoder.into_inner();
    let size = u64::from(header.width().div_ceil(8)) * u64::from(header.height());
    match file.split_at(reader.position() as usize) {
        (head @ [.., b'\r'], [b'\n', dots @ ..]) if dots.len() as u64 >= size => {
            [head, dots].concat()
        }
        _ => file.into(),
    }
}
