//! What the routes answer.

use serde_json::{Value, json};

use super::served::Served;
use super::{LOG, eventually, new_rule};

fn matched(served: &Served, output: &str) -> Value {
    served.agent("POST /v1/match", json!({"output": output, "similar": 0})).is(200)["matches"][0]["rule"].clone()
}

#[test]
fn a_match_is_that_of_the_command_and_runs_nothing() {
    let served = Served::new();
    let answer = served.operator("POST /v1/match", json!({"facts": {"output": LOG}, "all": true})).is(200);
    assert_eq!(answer, served.project.run(&["match", "--json", "--no-builtin"], LOG).exits(0).json());
    assert_eq!(answer["matches"][0]["actions"][0]["action"], "run");
    assert_eq!(served.agent("POST /v1/match", json!({ "output": LOG })).is(200)["matches"][0]["actions"], json!([]));
    assert!(!served.project.dir().join("acted").exists());
    assert_eq!(served.agent("POST /v1/search", json!({"text": "frobnicator"})).is(200)["results"][0]["rule"], "jammed");
}

#[test]
fn a_match_gives_the_causes_that_its_baseline_lacks() {
    let (old, new) = ("a.c:1:1: error: expected\n", "b.c:2:1: error: unexpected\n");
    let request = json!({"output": format!("{old}{new}"), "baseline": [old], "similar": 0});
    let causes = Served::new().agent("POST /v1/match", request).is(200)["causes"].take();
    assert_eq!(
        (causes.as_array().unwrap().len(), &causes[0]["file"], &causes[0]["line"]),
        (1, &json!("b.c"), &json!(2))
    );
}

#[test]
fn matches_and_outcomes_show_in_stats_rules_and_metrics() {
    let served = Served::new();
    assert_eq!([matched(&served, LOG), matched(&served, LOG)], ["jammed", "jammed"]);
    served.agent("POST /v1/outcomes", json!({"rule": "jammed", "outcome": "fixed"})).is(200);
    let stats = &served.agent("GET /v1/stats", json!({})).is(200)["rules"][0];
    assert_eq!((&stats["matches"], &stats["fixes"]), (&json!(2), &json!(1)));
    assert_eq!(&served.agent("GET /v1/rules?words=FROB+jam", json!({})).is(200)["rules"][0]["stats"], stats);
    assert_eq!(served.agent("GET /v1/rules?words=gasket", json!({})).is(200)["total"], 0);

    let metrics = served.agent("GET /metrics", json!({})).body;
    for line in [
        r#"precedent_http_requests_total{route="/v1/match",status="200"} 2"#,
        r#"precedent_http_request_duration_seconds_bucket{route="/v1/match",le="+Inf"} 2"#,
        r#"precedent_rule_matches_total{collection="default",rule="jammed"} 2"#,
        "precedent_drafts 0",
    ] {
        assert!(metrics.lines().any(|other| other == line), "{line} in {metrics}");
    }
}

#[test]
fn bad_input_is_named() {
    let served = Served::new();
    let post = |body: &str| served.send("POST /v1/match", &[&format!("x-api-key: {}", served.token)], body);
    post("{").fails(400, "line 1");
    post("[]").fails(400, "no JSON object");
    post("").fails(400, "no facts");
    post(r#"{"output": "x", "tag": "y"}"#).fails(400, "`tag`");
    post(r#"{"output": "x", "output": "y"}"#).fails(400, "comes twice");
    post(r#"{"output": "x", "rules": ["jamed"]}"#).fails(404, "`jammed`");
    assert_eq!(post("\u{feff}{\"output\": \"\\ud83d frobnicator 2 is jammed\"}").is(200)["matches"][0]["line"], 1);
    served.agent("GET /v1/rules?limit=many", json!({})).fails(400, "limit");
    served.agent("GET /v1/rules/..%2Fconfig", json!({})).fails(404, "no rule");
    served.agent("GET /v1/match", json!({})).fails(405, "openapi");
    served.agent("GET /v1/nothing", json!({})).fails(404, "no such route");
}

#[test]
fn edited_rules_and_policies_are_seen_without_a_restart() {
    let served = Served::new();
    let decision = || served.agent("POST /v1/authorize", json!({"tool": "read"})).is(200)["decision"].clone();
    assert_eq!((matched(&served, "quux broke"), decision()), (Value::Null, json!("allow")));
    served.project.rule("quux", "when: [{contains: quux broke}]");
    served.project.write(".precedent/policies/more.yaml", "rules: [{id: blind, action: deny, tools: [read]}]");
    eventually(|| matched(&served, "quux broke") == "quux" && decision() == "deny");
}

#[test]
fn an_agents_rule_waits_for_the_operator() {
    let served = Served::new();
    let proposal = json!({"rule": new_rule("blue"), "output": "the blue gasket is worn out"});
    assert_eq!(served.agent("POST /v1/validate", proposal.clone()).is(200)["valid"], true);
    assert_eq!(served.agent("POST /v1/rules", proposal.clone()).is(201)["status"], "drafted");
    assert_eq!(served.agent("POST /v1/rules", proposal).is(422)["findings"][0]["kind"], "duplicate_name");
    served.agent("POST /v1/rules", json!({"rule": new_rule("blue"), "replace": true})).fails(403, "only the operator");
    assert_eq!(matched(&served, "the blue gasket is worn out"), Value::Null);

    assert_eq!(served.operator("GET /v1/drafts", json!({})).is(200)["drafts"][0]["rule"]["recorded"]["by"], "ci");
    assert_eq!(served.operator("POST /v1/drafts/blue/accept", json!({})).is(201)["status"], "written");
    assert_eq!(matched(&served, "the blue gasket is worn out"), "blue");
}

#[test]
fn the_settings_let_only_advice_go_live() {
    let served = Served::with(json!({"publish_advice": true}));
    let status = |rule| served.agent("POST /v1/rules", json!({ "rule": rule })).is(201)["status"].clone();
    let (mut acting, mut prompting) = (new_rule("red"), new_rule("green"));
    acting["then"] = json!([{"action": "retry"}]);
    prompting["llm_config"] = json!({"prompt_template": "Mend it."});
    assert_eq!([new_rule("blue"), acting, prompting].map(status), ["written", "drafted", "drafted"]);
    served.operator("DELETE /v1/drafts/red", json!({})).is(200);
    served.operator("GET /v1/drafts/red", json!({})).fails(404, "no draft");

    let unmatched = json!({"rule": new_rule("pink"), "output": "something else"});
    assert_eq!(served.agent("POST /v1/rules", unmatched).is(422)["findings"][0]["kind"], "unmatched");

    let unproven =
        json!({"rule": {"name": "teal", "when": [{"contains": "teal gasket"}]}, "output": "ok\nno teal gasket"});
    served.agent("POST /v1/rules", unproven).is(201);
    assert_eq!(
        served.agent("GET /v1/rules/teal", json!({})).is(200)["rule"]["when"][0]["examples"][0],
        "no teal gasket"
    );
}

#[test]
fn rules_added_by_many_clients_at_once_all_arrive() {
    let served = &Served::new();
    let names = ["amber", "beige", "coral", "denim", "ebony", "fawn", "gold", "hazel"];
    std::thread::scope(|scope| {
        for name in names {
            scope.spawn(move || {
                served.operator("POST /v1/rules", json!({"rule": new_rule(name)})).is(201);
                assert_eq!(matched(served, &format!("the {name} gasket is worn out")), name);
            });
        }
    });
    assert_eq!(served.agent("GET /v1/rules?words=gasket", json!({})).is(200)["total"], names.len());
}

#[test]
fn an_import_reads_the_body_and_never_a_file() {
    let served = Served::new();
    let file = served.project.write("private.patterns", "what the file holds\n");
    let upload = json!({"name": file, "format": "lines", "text": "what the body holds\n"});
    assert_eq!(served.operator("POST /v1/import", upload).is(200)["imported"], 1);
    assert!(matched(&served, "what the body holds").is_string() && matched(&served, "what the file holds").is_null());
    served.operator("POST /v1/import", json!({ "path": file })).fails(400, "`path`");
}

#[test]
fn an_approval_lets_a_call_through_once() {
    let served = Served::new();
    let ask = || served.agent("POST /v1/authorize", json!({"tool": "deploy", "arguments": {"to": "prod"}})).is(200);
    let path = |answer: &Value| format!("/v1/approvals/{}", answer["approval"].as_str().unwrap());
    let first = ask();
    assert_eq!([&first["decision"], &first["outcome"]], ["ask", "denied"]);
    assert_eq!(served.operator("GET /v1/approvals", json!({})).is(200)["approvals"][0]["id"], first["approval"]);
    served.operator(&format!("POST {}/approve", path(&first)), json!({})).is(200);
    assert_eq!(served.agent(&format!("GET {}", path(&first)), json!({})).is(200)["status"], "approved");
    assert_eq!(ask()["decision"], "allow");

    served.operator(&format!("POST {}/modify", path(&ask())), json!({"reason": "Try staging."})).is(200);
    let changed = ask();
    assert!(changed["decision"] == "deny" && changed["reason"].as_str().unwrap().contains("Try staging."), "{changed}");
}

#[test]
fn approving_a_run_does_not_resume_it() {
    let served = Served::new();
    served.project.write(".precedent/policies/more.yaml", "rules: [{id: slow, action: ask, tools: [run]}]");
    served.project.run(&["run", "--", "sh", "-c", "echo frobnicator 3 is jammed; exit 1"], "").exits(75);
    let id = served.operator("GET /v1/runs", json!({})).is(200)["runs"][0]["id"].as_str().unwrap().to_owned();
    served.operator(&format!("POST /v1/approvals/{id}/approve"), json!({})).is(200);
    let journal = served.operator(&format!("GET /v1/runs/{id}"), json!({})).is(200);
    assert_eq!(journal["run"]["status"], "suspended");
    assert_eq!(journal["steps"].as_array().unwrap().last().unwrap()["status"], "waiting");
    assert!(!served.project.dir().join("acted").exists());
}

#[test]
fn a_client_of_veto_tools_finds_its_keys() {
    let served = Served::new();
    let ask = |tool| {
        served.agent("POST /v1/authorize", json!({"agent_id": "ci", "tool_name": tool, "parameters": {}})).is(200)
    };
    let (allowed, denied) = (ask("read"), ask("delete"));
    assert_eq!((&allowed["allowed"], &allowed["outcome"]), (&json!(true), &json!("allowed")));
    assert_eq!((&denied["allowed"], &denied["matchedPolicyId"]), (&json!(false), &json!("team")));
    assert_eq!(denied["reason"], "Nothing is deleted.");
    assert!(denied["evaluatedAt"].as_str().unwrap().parse::<jiff::Timestamp>().is_ok());
}

#[test]
fn a_client_of_stage0_gets_the_strictest_answer_among_its_tools() {
    let served = Served::new();
    let check = |tools: &[&str], side_effects: &[&str]| {
        let plan = json!({"goal": "Ship it", "success_criteria": [], "constraints": [], "tools": tools,
            "side_effects": side_effects, "context": {}, "pro": false});
        let answer = served.send("POST /check", &[&format!("x-api-key: {}", served.token)], plan.to_string()).is(200);
        json!([answer["verdict"], answer["decision"], answer["issues"][0]["code"]])
    };
    assert_eq!(check(&["read"], &[]), json!(["ALLOW", "GO", null]));
    assert_eq!(check(&[], &["publish"]), json!(["DEFER", "DEFER", "effects"]));
    assert_eq!(check(&["read", "delete", "deploy"], &[]), json!(["DENY", "NO_GO", "no-delete"]));
}
