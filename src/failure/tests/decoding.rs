use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::Failure;
use crate::failure::decode;

const TEXT: &str = "name: café\nadvice: “quote” it\n";

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn refusal(bytes: &[u8]) -> String {
    decode::text(bytes.to_vec(), "a.yaml").unwrap_err().to_string()
}

#[test]
fn every_encoding_gives_the_same_text() {
    let marked = format!("\u{FEFF}{TEXT}");
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<_>>();
    let forms = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(TEXT, u16::to_le_bytes),
        utf16(TEXT, u16::to_be_bytes),
        marked.chars().flat_map(|character| u32::from(character).to_le_bytes()).collect(),
        b"name: caf\xE9\nadvice: \x93quote\x94 it\n".to_vec(),
        b"name: caf\xC3\xA9\nadvice: \x93quote\x94 it\n".to_vec(),
        gzip(&gzip(&utf16(&marked, u16::to_le_bytes))),
        [gzip(b"name: "), gzip(&TEXT.as_bytes()[6..])].concat(),
    ];
    for bytes in forms {
        assert_eq!(decode::text(bytes.clone(), "a.yaml").unwrap(), TEXT);
        assert_eq!(Failure::from_bytes(bytes).unwrap().fact("output").unwrap(), TEXT);
    }
}

#[test]
fn a_saved_file_gets_unix_line_ends() {
    for end in ["\r\n", "\r", "\r\r\n"] {
        assert_eq!(decode::text(TEXT.replace('\n', end).into_bytes(), "a.yaml").unwrap(), TEXT);
    }
}

#[test]
fn a_file_that_is_not_text_is_refused_with_the_cause() {
    assert!(refusal(b"one line\ntwo lines\0").starts_with("a.yaml: it is a binary file, not text (line 2"));
    assert!(refusal(b"PK\x03\x04rest").contains("zip archive"));
    assert!(refusal(b"\xFF\xFEa\0b").contains("middle of a character"));
    assert!(refusal(&gzip(TEXT.as_bytes())[..20]).contains("gzip data is damaged"));
}

#[test]
fn a_log_whose_archive_was_cut_short_gives_what_it_holds() {
    let text: String = (0..20_000).map(|number| format!("line {number}\n")).collect();
    let packed = gzip(text.as_bytes());
    let failure = Failure::from_bytes(packed[..packed.len() / 2].to_vec()).unwrap();
    assert!(failure.fact("output").unwrap().contains("line 5000\n"));
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(5 << 30).unwrap();
    assert!(Failure::from_file(file.path()).unwrap_err().to_string().contains("larger than the limit of 4096 MiB"));
    assert!(decode::read_text(file.path()).unwrap_err().to_string().contains("larger than the limit of 256 MiB"));
}

#[test]
fn a_large_file_reads_stray_bytes_as_windows_1252() {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    let filler = format!("{}\n", "x".repeat(1 << 20));
    file.write_all(&[b"\xEF\xBB\xBF", filler.as_bytes(), b"caf\xE9 is closed\nend"].concat()).unwrap();
    let failure = Failure::from_file(file.path()).unwrap();
    let log = failure.log("output").unwrap();
    let mut rewritten = Vec::new();
    log.rewritten(0..log.bytes().len(), |start, text| rewritten.push((start, text.to_owned())));
    assert_eq!(rewritten, [(filler.len(), "café is closed".to_owned())]);
    assert_eq!(log.readings(filler.len()), ["café is closed"]);
    for view in log.views() {
        assert!(view.text().ends_with("\ncafé is closed\nend"));
        assert_eq!(log.line_number(view.origin(view.text().len() - 1)), 3);
    }
}
