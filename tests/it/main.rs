//! End-to-end tests, in one binary because each binary is slow to link.

mod advice;
mod causes;
mod explore;
mod guard;
mod import;
mod logs;
mod matching;
mod readme;
mod recover;
mod serving;
mod similarity;
mod starter;
mod stored;
mod support;
