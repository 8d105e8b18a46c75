//! Causes in test reports and in archives of several jobs.

use std::io::{Cursor, Write};

use serde_json::json;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{PYTEST, RESET, answer, failed_job, github_job, line_of, messages};
use crate::support::Project;

const REPORT: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="shop.CartTest" tests="3">
  <testcase classname="shop.CartTest" name="logs"><system-err>Connection reset by peer</system-err></testcase>
  <testcase classname="shop.CartTest" name="addsUp">
    <failure message="expected:&lt;7&gt; but was:&lt;8&gt;">java.lang.AssertionError: expected:&lt;7&gt; but was:&lt;8&gt;
	at org.junit.Assert.fail(Assert.java:89)
	at shop.CartTest.addsUp(CartTest.java:6)</failure>
  </testcase>
  <testcase classname="shop.CartTest" name="saves">
    <error message="cannot save"><![CDATA[java.lang.IllegalStateException: cannot save
	at shop.Cart.save(Cart.java:12)
Caused by: java.io.IOException: No space left on device
	... 3 more]]></error>
  </testcase>
</testsuite>
"#;

fn zip(files: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn each_failed_test_of_a_report_is_a_cause() {
    let answer = answer(&Project::bare(), REPORT);
    let read =
        |cause: usize| ["test", "line", "file", "file_line", "origin"].map(|key| answer["causes"][cause][key].clone());
    assert_eq!(json!(read(0)), json!(["shop.CartTest.addsUp", 5, "CartTest.java", 6, "code"]));
    assert_eq!(json!(read(1)), json!(["shop.CartTest.saves", 12, "Cart.java", 12, "infrastructure"]));
    assert_eq!(messages(&answer)[0], "java.lang.AssertionError: expected:<7> but was:<8>");
    assert_ne!(answer["matches"][0]["rule"], "network_connection_reset");
}

#[test]
fn a_report_with_no_failure_passed_unless_it_was_cut_short() {
    let project = Project::bare();
    let start = &REPORT[..REPORT.find("  <testcase classname=\"shop.CartTest\" name=\"addsUp\"").unwrap()];
    assert_eq!(answer(&project, format!("{start}</testsuite>"))["passed"], true);
    let cut = project.run(&["match", "--json", "--similar", "0"], start).says("the test report was cut short");
    assert_eq!(cut.json()["passed"], false);
    project.run(&["match", "--similar", "0"], "<testsuite <<").says("is not sound XML");
}

#[test]
fn an_archive_gives_the_causes_of_its_failed_jobs_with_their_logs() {
    let log = failed_job();
    let passed = github_job(&[("./fetch.sh", RESET, false)]);
    let answer = answer(&Project::bare(), zip(&[("0_lint.txt", &passed), ("1_test.txt", &log)]));
    assert_eq!(messages(&answer), ["assert 8 == 7", "KeyError: 'plum'"]);
    for found in [&answer["causes"][0], &answer["matches"][0]] {
        assert_eq!((&found["log"], &found["line"]), (&json!("1_test.txt"), &json!(line_of(&log, "E       assert"))));
    }
}

#[test]
fn a_job_that_was_cancelled_comes_after_the_one_that_failed() {
    let cancelled = github_job(&[("pytest", "##[error]The operation was canceled.\n", false)]);
    let answer = answer(&Project::bare(), zip(&[("0_test.txt", &cancelled), ("1_test.txt", &failed_job())]));
    assert_eq!(messages(&answer), ["assert 8 == 7", "KeyError: 'plum'", "The operation was canceled."]);
}

#[test]
fn the_message_of_a_test_is_its_reason_and_not_its_name_or_source() {
    let report = "<testsuite><testcase name='adds'><failure>adds\n8 is not 7</failure></testcase>\
                  <testcase name='loads'><error message='collection failure'>  import gear\nE   KeyError: 3</error>\
                  </testcase></testsuite>";
    for line_end in ["\n", "\r\n", "\r"] {
        assert_eq!(messages(&answer(&Project::bare(), report.replace('\n', line_end))), ["8 is not 7", "KeyError: 3"]);
    }
}

#[test]
fn in_an_archive_of_steps_the_ones_that_failed_speak_alone() {
    let fetch = format!("##[group]Run ./fetch.sh\n##[endgroup]\n{RESET}");
    let test = format!("##[group]Run pytest\n##[endgroup]\n{PYTEST}##[error]Process completed with exit code 1.\n");
    let answer = answer(&Project::bare(), zip(&[("test/1_Fetch.txt", &fetch), ("test/2_Test.txt", &test)]));
    assert_eq!(messages(&answer), ["assert 8 == 7", "KeyError: 'plum'"]);
}
