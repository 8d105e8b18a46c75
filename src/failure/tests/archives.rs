use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::failure::{Log, decode};

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        writer.start_file(*name, SimpleFileOptions::default()).unwrap();
        writer.write_all(content).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn open(files: &[(&str, &[u8])]) -> Log {
    Log::decode(zip(files), "logs.zip").unwrap()
}

fn refusal(bytes: Vec<u8>) -> String {
    Log::decode(bytes, "logs.zip").unwrap_err().to_string()
}

/// The parts of an archive that has a line of text under each of these names.
fn chosen(names: &[&str]) -> Vec<String> {
    let files: Vec<_> = names.iter().map(|name| (*name, &b"text\n"[..])).collect();
    open(&files).parts().map(|(name, _)| name.unwrap().to_owned()).collect()
}

#[test]
fn each_job_of_a_github_archive_is_read_once() {
    let both = ["build/1_Set up job.txt", "build/system.txt", "10_lint.txt", "2_build.txt", "lint/system.txt"];
    assert_eq!(chosen(&both), ["2_build.txt", "10_lint.txt"]);
    let steps = ["test/10_Complete job.txt", "test/system.txt", "test/2_Run tests.txt", "0_lint.txt"];
    assert_eq!(chosen(&steps), ["0_lint.txt", "test/2_Run tests.txt", "test/10_Complete job.txt"]);
    assert_eq!(chosen(&["-21_a.txt", "0_a.txt", "-22_b.txt", "b/1_Run.txt"]), ["-22_b.txt", "0_a.txt"]);
    assert_eq!(chosen(&["logs/0_a.txt", "logs\\a\\1_Run.txt"]), ["logs/0_a.txt"]);
    assert_eq!(chosen(&["0_a.txt", "1_a.txt", "waiting/system.txt"]), ["0_a.txt", "1_a.txt", "waiting/system.txt"]);
}

#[test]
fn a_job_whose_whole_log_is_empty_is_read_from_its_steps() {
    assert_eq!(open(&[("0_a.txt", b""), ("a/1_Run.txt", b"step\n")]).bytes(), b"step\n");
}

#[test]
fn each_member_is_decoded_by_itself_and_counts_its_own_lines() {
    let utf16: Vec<u8> = "\u{FEFF}três\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let packed = zstd::encode_all(&b"four\n"[..], 0).unwrap();
    let log = open(&[("a.log", b"\xEF\xBB\xBFone\ntwo"), ("b.log", &utf16), ("c\x1B\n.zst", &packed)]);
    assert_eq!(log.bytes(), "one\ntwo\ntrês\r\nfour\n".as_bytes());
    let parts: Vec<_> = log.parts().collect();
    assert_eq!(parts, [(Some("a.log"), 0..8), (Some("b.log"), 8..15), (Some("c\u{FFFD}\u{FFFD}.zst"), 15..20)]);
    assert_eq!((log.part_name(7), log.line_number(7)), (Some("a.log"), 2));
    assert_eq!((log.part_name(8), log.line_number(8)), (Some("b.log"), 1));
}

#[test]
fn an_ordinary_log_is_one_unnamed_part() {
    let log = Log::new("\u{FEFF}one\ntwo".into());
    assert_eq!(log.parts().collect::<Vec<_>>(), [(None, 0..7)]);
    assert_eq!(log.part_name(5), None);
}

#[test]
fn members_that_are_not_text_are_skipped() {
    let noise: Vec<u8> = (0..=255).collect();
    let jar = zip(&[("Main.java", b"class Main {}")]);
    let text = b"a log may hold a stray \0 and \x1B[31mcolour\x1B[0m\n";
    let log = open(&[("a.png", b"\x89PNG\r\n"), ("core", &noise), ("app.jar", &jar), ("out", text)]);
    assert_eq!(log.bytes(), text);
    assert!(refusal(zip(&[("core", &noise)])).contains("no text in it"));
    assert!(refusal(zip(&[])).contains("no text in it"));
}

#[test]
fn an_office_file_and_a_damaged_archive_each_get_their_own_error() {
    assert!(refusal(zip(&[("[Content_Types].xml", b"<a/>"), ("_rels/.rels", b"<a/>")])).contains("an Office file"));
    assert!(refusal(zip(&[("mimetype", b"application"), ("content.xml", b"<a/>")])).contains("an Office file"));
    assert!(refusal(zip(&[("a.log", b"text")])[..40].to_vec()).contains("damaged or cut short"));
}

#[test]
fn the_members_of_an_archive_share_one_limit() {
    let packed = zstd::encode_all(&vec![b'x'; 1 << 20][..], 1).unwrap().repeat(40);
    assert!(refusal(zip(&[("a.zst", &packed), ("b.zst", &packed)])).contains("unpacks to more than 64 MiB"));
}

#[test]
fn a_rule_file_may_not_be_a_zip_archive() {
    let error = decode::text(zip(&[("a.yaml", b"name: a")]), "rules.zip").unwrap_err();
    assert!(error.to_string().contains("Unpack it with `unzip`"));
}
