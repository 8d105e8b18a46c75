//! Chooses the members of an archive to read, and their order.
//!
//! GitHub's archive of a run can hold each job twice: whole, and step by step. Either form may be missing.
//!
//! ```text
//! 0_build.txt               the whole job
//! -2147483648_build.txt     the whole job, from an older service
//! build/1_Set up job.txt    one step
//! build/system.txt          how the job waited for a runner
//! ```

use std::collections::HashMap;

/// A file in an archive.
pub(super) struct Member {
    pub(super) index: usize,
    pub(super) name: String,
}

/// The forms in which a job's log comes, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Form {
    Whole,
    OlderWhole,
    Step,
    System,
}

/// The members to read: each job in its best form, and every other file. Numbers in names sort by their value.
pub(super) fn logs(mut members: Vec<Member>) -> Vec<Member> {
    let mut best: HashMap<String, Form> = HashMap::new();
    for (job, form) in members.iter().flat_map(|member| roles(&member.name)) {
        best.entry(job).and_modify(|known| *known = form.min(*known)).or_insert(form);
    }
    members.retain(|member| roles(&member.name).iter().all(|(job, form)| best.get(job) == Some(form)));
    members.sort_by_cached_key(|member| sort_key(&member.name));
    members
}

/// The jobs that a file may be a log of, each named by the path of its folder.
///
/// `a/1_b.txt` may be a step of the job `a`, or all of the job `b` in an archive that was packed again in a folder.
fn roles(path: &str) -> Vec<(String, Form)> {
    let (folder, file) = path.rsplit_once('/').unwrap_or(("", path));
    let mut roles = Vec::new();
    if let Some((number, name)) = numbered(file) {
        let job = if folder.is_empty() { name.to_owned() } else { format!("{folder}/{name}") };
        roles.push((job, if number < 0 { Form::OlderWhole } else { Form::Whole }));
        roles.push((folder.trim_end().to_owned(), Form::Step));
    } else if file == "system.txt" {
        roles.push((folder.trim_end().to_owned(), Form::System));
    }
    roles.retain(|(job, _)| !job.is_empty());
    roles
}

/// The number and the name in `3_Run tests.txt`.
fn numbered(file: &str) -> Option<(i64, &str)> {
    let (number, name) = file.strip_suffix(".txt")?.split_once('_')?;
    Some((number.parse().ok()?, name.trim_end()))
}

/// The name with a length before each run of digits, so that `2` sorts before `10`.
fn sort_key(name: &str) -> Vec<u8> {
    let mut key = Vec::with_capacity(name.len() + 8);
    for run in name.as_bytes().chunk_by(|left, right| left.is_ascii_digit() && right.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            key.extend([b'0', u8::try_from(run.len()).unwrap_or(u8::MAX)]);
        }
        key.extend(run);
    }
    key
}
