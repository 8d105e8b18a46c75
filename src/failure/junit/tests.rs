use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::Outcome::{Failed, Flaky, Passed, Skipped};
use super::*;
use crate::failure::Log;

const SUREFIRE: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<!-- <testcase name="in a comment"/> -->
<testsuite name="shop.CartTest" tests="4" failures="1">
  <properties><property name="java.version" value="21"/></properties>
  <testcase name="empty" classname="shop.CartTest"><system-out>fine</system-out></testcase>
  <testcase name="total" classname="shop.CartTest">
    <failure message="expected: &lt;3&gt;&#10;but was: &lt;4&gt;" type="java.lang.AssertionError">
<![CDATA[java.lang.AssertionError: <3> &amp;
	at shop.CartTest.total(CartTest.java:12)]]>
    </failure>
    <rerunFailure message="again"><stackTrace>second</stackTrace><system-out>noise</system-out></rerunFailure>
    <system-out>out</system-out><system-err>err</system-err>
  </testcase>
  <testcase name="pay" classname="shop.CartTest">
    <flakyError type="java.net.SocketException"><stackTrace>reset</stackTrace></flakyError>
  </testcase>
  <testcase name="later" classname="shop.CartTest"><skipped/></testcase>
</testsuite>
"#;

fn report(xml: &str) -> Report {
    assert!(is_report(xml.as_bytes()));
    read(xml.as_bytes()).unwrap()
}

fn outcomes(report: &Report) -> Vec<Outcome> {
    report.cases.iter().map(|case| case.outcome).collect()
}

/// The one case of a report, inside suites of these names.
fn case_in(suites: &[&str], attributes: &str) -> Case {
    let opening: String = suites.iter().map(|name| format!("<testsuite name='{name}'>")).collect();
    let closing = "</testsuite>".repeat(suites.len());
    report(&format!("<testsuites>{opening}<testcase {attributes}/>{closing}</testsuites>")).cases.remove(0)
}

fn reason(xml: &str) -> String {
    read(xml.as_bytes()).unwrap_err().to_string()
}

#[test]
fn every_case_is_listed_with_its_outcome_and_problems() {
    let report = report(SUREFIRE);
    assert_eq!(outcomes(&report), [Passed, Failed, Flaky, Skipped]);
    assert_eq!(report.ending, Ending::Complete);
    assert!(report.suite_errors.is_empty());

    let total = &report.cases[1];
    let [first, second] = &total.problems[..] else { panic!("{total:?}") };
    assert_eq!(first.type_name, "java.lang.AssertionError");
    assert_eq!(first.message, "expected: <3>\nbut was: <4>");
    assert_eq!(first.body, "java.lang.AssertionError: <3> &amp;\n\tat shop.CartTest.total(CartTest.java:12)");
    assert!(!first.is_rerun && second.is_rerun);
    assert_eq!(second.body, "second");
    assert_eq!(total.output, "out\nerr");

    let element = &SUREFIRE[first.range.clone()];
    assert!(element.starts_with("<failure ") && element.ends_with("</failure>"));
    assert!(SUREFIRE[total.range.clone()].ends_with("</testcase>"));
}

#[test]
fn a_test_is_named_as_the_users_of_its_runner_write_it() {
    for (runner, suites, class, name, id) in [
        ("pytest", &["pytest"][..], "tests.test_cart", "test_sum[a.b]", "tests/test_cart.py::test_sum[a.b]"),
        ("pytest", &["pytest"], "Shop.test_cart.TestSum", "test_one", "Shop/test_cart.py::TestSum::test_one"),
        ("pytest", &["pytest"], "", "tests.test_broken", "tests/test_broken.py"),
        ("Surefire", &["shop.CartTest"], "shop.CartTest", "total(int, int)[2]", "shop.CartTest.total(int, int)[2]"),
        ("Surefire", &["shop.CartTest"], "shop.CartTest", "", "shop.CartTest"),
        ("Gradle", &["shop.CartTest"], "shop.CartTest", "total()", "shop.CartTest.total"),
        ("Gradle", &["Cart"], "shop.CartTest", "adds two prices", "shop.CartTest > adds two prices"),
        ("jest-junit", &["cart"], "cart adds prices", "cart adds prices", "cart adds prices"),
        ("jest-junit", &["cart.test.js"], "cart", "adds", "cart.test.js > cart > adds"),
        ("jest-junit", &["cart.test.js"], "Test suite failed to run", "cart.test.js", "cart.test.js"),
        ("mocha", &["Mocha Tests"], "cart", "adds", "cart adds"),
        ("mocha-junit-reporter", &["Mocha Tests", "cart"], "adds", "cart adds", "cart adds"),
        ("Vitest", &["src/a.test.ts"], "src/a.test.ts", "cart &gt; adds", "src/a.test.ts > cart > adds"),
        ("node", &["cart", "total"], "test", "adds", "cart > total > adds"),
        ("node", &[], "test", "adds", "adds"),
        ("go-junit-report", &["shop/cart"], "shop/cart", "TestSum/two_items", "shop/cart.TestSum/two_items"),
        ("nextest", &["nextest-run", "shop"], "shop", "adds", "shop adds"),
        ("nextest", &["shop::it"], "shop::it", "cart::adds", "shop::it cart::adds"),
        (
            "PHPUnit",
            &["unit", "CartTest::testSum"],
            "",
            "testSum with data set #0",
            "CartTest::testSum with data set #0",
        ),
        ("gtest", &["Sizes/Cart"], "Sizes/Cart", "Adds/0", "Sizes/Cart.Adds/0"),
        ("CTest", &["Linux-c++"], "cart_test", "cart_test", "cart_test"),
        ("Bazel", &["shop/cart_test"], "", "shop/cart_test", "shop/cart_test"),
        ("RSpec", &["rspec2"], "spec.cart_spec", "Cart adds prices", "Cart adds prices"),
        ("Swift", &["TestResults"], "ShopTests.CartTests", "testSum", "ShopTests.CartTests/testSum"),
        ("Catch2", &["tests"], "tests.global", "cart/adds prices", "cart/adds prices"),
        (".NET", &["Shop.dll"], "Shop.CartTests", "Shop.CartTests.Adds", "Shop.CartTests.Adds"),
        ("none", &[], "", "", "unnamed test"),
    ] {
        assert_eq!(case_in(suites, &format!("classname='{class}' name='{name}'")).id, id, "{runner}");
    }
    let phpunit = case_in(&["all", "unit"], r"name='testSum' class='Shop\CartTest' classname='Shop.CartTest'");
    assert_eq!(phpunit.id, r"Shop\CartTest::testSum");
}

#[test]
fn a_file_and_a_line_come_from_the_attributes() {
    let place = |case: Case| (case.file, case.line);
    assert_eq!(place(case_in(&["unit"], "file='a.php' line='7'")), (Some("a.php".into()), Some(7)));
    assert_eq!(place(case_in(&["pytest"], "file='a.py' line='0'")), (Some("a.py".into()), Some(1)));
    assert_eq!(place(case_in(&["unit"], "file='' line='none'")), (None, None));
    let mocha = report("<testsuite name='cart' file='test/cart.js'><testcase name='adds'/></testsuite>");
    assert_eq!(mocha.cases[0].file.as_deref(), Some("test/cart.js"));
}

#[test]
fn a_status_attribute_or_a_todo_mark_gives_the_outcome() {
    let report = report(
        r#"<testsuite>
          <testcase status="run" result="completed"/>
          <testcase status="notrun" result="suppressed"/>
          <testcase status="fail"><system-out>Segmentation fault</system-out></testcase>
          <testcase><skipped type="todo"/><failure/></testcase>
          <testcase><skipped/><error message="in teardown"/></testcase>
        </testsuite>"#,
    );
    assert_eq!(outcomes(&report), [Passed, Skipped, Failed, Skipped, Failed]);
    assert_eq!(report.cases[2].output, "Segmentation fault");
}

#[test]
fn the_only_case_of_a_suite_gets_the_output_of_the_suite() {
    let case = "<testcase name='a'><error message='exited with error code 1'/></testcase>";
    let bazel = report(&format!("<testsuite name='a'>{case}<system-out>no module</system-out></testsuite>"));
    assert_eq!(bazel.cases[0].output, "no module");
}

#[test]
fn a_failure_outside_any_case_is_an_error_of_its_suite() {
    let report = report(
        "<testsuites errors='3'><testsuite name='db' errors='1'><error message='no server'>trace</error></testsuite>
         <testsuite name='api' failures='2'><system-err>killed</system-err></testsuite></testsuites>",
    );
    let errors: Vec<_> =
        report.suite_errors.iter().map(|error| [&error.suite, &error.problem.message, &error.problem.body]).collect();
    let counted = "the suite counts 2 failed, and does not say which";
    assert_eq!(errors, [["db", "no server", "trace"], ["api", counted, "killed"]]);
}

#[test]
fn a_report_that_was_cut_anywhere_says_so_and_passes_no_test_wrongly() {
    let whole = outcomes(&report(SUREFIRE));
    let first_result = SUREFIRE.find("</testcase>").unwrap() + "</testcase>".len();
    for end in 0..SUREFIRE.trim_end().len() {
        let result = read(&SUREFIRE.as_bytes()[..end]);
        assert_eq!(result.is_ok(), end >= first_result, "{end}");
        if let Ok(report) = result {
            assert_eq!(report.ending, Ending::Cut, "{end}");
            assert!(whole.starts_with(&outcomes(&report)), "{end}");
        }
    }
    let in_failure = report(&SUREFIRE[..SUREFIRE.find(": <3>").unwrap()]);
    assert_eq!(in_failure.cases[1].problems[0].body, "java.lang.AssertionError");
}

#[test]
fn a_malformed_report_gives_a_reason_and_a_line() {
    assert_eq!(
        reason("<testsuite>\n<testcase>\n</testsuite>"),
        "line 3: `</testsuite>` comes where `<testcase>` is still open"
    );
    assert_eq!(reason("\n<!DOCTYPE testsuite [<!ENTITY a 'b'>]><testsuite/>"), "line 2: a DOCTYPE is not allowed");
    assert_eq!(
        reason("<testsuite>\n<testcase name=\"a \"b\"\"/>"),
        "line 2: a quote in a tag is not escaped or not closed"
    );
    assert_eq!(reason("<project/>"), "line 1: `<project>` is not a JUnit test suite");
    assert_eq!(reason(""), "line 1: there is no `<testsuite>` element");
    assert_eq!(reason(&"<testsuite>".repeat(101)), "line 1: elements are nested more than 100 deep");
    let late = report("<testsuite><testcase/>\n</oops>");
    assert!(late.cases.len() == 1 && matches!(late.ending, Ending::Malformed(Malformed { line: 2, .. })));
}

#[test]
fn careless_escaping_stays_as_text() {
    let xml = b"<testsuite><testcase><failure message='a > b'>caf\xE9 & 1 < 2 &nbsp;\r\n&#27;[0m\x01&#xD800;</failure>";
    let problem = read(xml).unwrap().cases.remove(0).problems.remove(0);
    assert_eq!(problem.message, "a > b");
    assert_eq!(problem.body, "café & 1 < 2 &nbsp;\n\x1B[0m\x01&#xD800;");
}

#[test]
fn marked_wide_and_joined_reports_are_read() {
    let marked = format!("\u{FEFF}{}", SUREFIRE.replace("UTF-8", "UTF-16"));
    assert_eq!(report(&marked.repeat(2)).cases.len(), 8);
    let log = Log::decode(marked.encode_utf16().flat_map(u16::to_le_bytes).collect(), "report.xml").unwrap();
    assert_eq!(outcomes(&read(log.bytes()).unwrap()), [Passed, Failed, Flaky, Skipped]);
}

#[test]
fn only_the_start_of_a_file_makes_it_a_report() {
    for other in ["", "$ cat report.xml\n<testsuite/>", "<?xml version='1.0'?><project/>", "<test-run/>"] {
        assert!(!is_report(other.as_bytes()), "{other}");
    }
    assert!(report("<testsuites/>").cases.is_empty());
}

#[test]
fn a_long_suite_name_is_not_copied_without_bound() {
    let xml = format!("<testsuite name='{}'>{}", "x".repeat(1 << 20), "<testcase/>".repeat(10_000));
    let report = report(&xml);
    assert!(report.cases.len() < 100 && matches!(report.ending, Ending::Malformed(_)));
}

const FRAGMENTS: &[&str] = &[
    "<testsuite>",
    "</testsuite>",
    "<testcase",
    "</testcase>",
    "<failure",
    "</failure>",
    "<system-out>",
    " name=",
    "'",
    "\"",
    ">",
    "/>",
    "<",
    "</",
    "<?",
    "?>",
    "<!--",
    "-->",
    "<![CDATA[",
    "]]>",
    "&",
    "&#",
    ";",
    "é",
    "\n",
];

proptest! {
    #[test]
    fn any_fragments_give_a_report_or_a_reason(fragments in vec(select(FRAGMENTS), 0..30)) {
        let xml = format!("<testsuite>{}", fragments.concat());
        for case in read(xml.as_bytes()).unwrap_or_default().cases {
            prop_assert!(xml[case.range].starts_with("<testcase"));
        }
    }
}
