//! `state.db`: what happened, in SQLite. It is the user's data, so it is migrated and never rebuilt.

pub(crate) mod outcomes;

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use rusqlite::{Connection, ErrorCode, Transaction, TransactionBehavior};

use crate::{Error, Result, files};

/// Entry `n` takes the schema from version `n` to `n + 1`. A released entry never changes.
const MIGRATIONS: [&str; 1] = [concat!(include_str!("outcomes.sql"), include_str!("guard.sql"))];

/// How long to wait for another process's transaction.
const PATIENCE: Duration = Duration::from_secs(30);

/// What to do about a damaged file.
const IF_DAMAGED: &str = "Stop what uses it, and restore it from a backup, or save what can be read with the \
    `.recover` command of sqlite3. To start afresh, move it aside with its -wal and -shm files: all that it recorded, \
    spent budgets too, is then forgotten.";

/// The database, opened on first use.
#[derive(Debug)]
pub(crate) struct State {
    path: PathBuf,
    connection: Mutex<Option<Connection>>,
}

impl State {
    pub(crate) fn at(path: &Path) -> Self {
        Self { path: path.to_owned(), connection: Mutex::new(None) }
    }

    /// Whether anything was ever recorded. A reader that asks first leaves no file behind.
    pub(crate) fn exists(&self) -> bool {
        self.path.exists()
    }

    /// Runs `work` on one consistent view.
    pub(crate) fn read<T>(&self, work: impl FnOnce(&Transaction<'_>) -> rusqlite::Result<T>) -> Result<T> {
        self.transact(TransactionBehavior::Deferred, work)
    }

    /// Runs `work` while no other process can write. It is kept whole or not at all.
    pub(crate) fn write<T>(&self, work: impl FnOnce(&Transaction<'_>) -> rusqlite::Result<T>) -> Result<T> {
        self.transact(TransactionBehavior::Immediate, work)
    }

    /// Reads every page, row and index, since damage is otherwise found only by the query that meets it.
    pub(crate) fn verify(&self) -> Result<()> {
        let verdict: String = self.read(|view| view.query_row("PRAGMA integrity_check(1)", [], |row| row.get(0)))?;
        if verdict == "ok" {
            return Ok(());
        }
        // The first line may only name the database.
        Err(self.damaged(verdict.lines().last().unwrap_or_default()))
    }

    fn transact<T>(
        &self,
        behavior: TransactionBehavior,
        work: impl FnOnce(&Transaction<'_>) -> rusqlite::Result<T>,
    ) -> Result<T> {
        let mut slot = self.connection.lock().unwrap_or_else(PoisonError::into_inner);
        let connection = match &mut *slot {
            Some(connection) => connection,
            empty => empty.insert(self.open()?),
        };
        let attempt = || {
            let transaction = connection.transaction_with_behavior(behavior)?;
            let value = work(&transaction)?;
            transaction.commit().map(|()| value)
        };
        attempt().map_err(|cause| self.error(&cause))
    }

    fn open(&self) -> Result<Connection> {
        files::make_parent(&self.path)?;
        let start = Instant::now();
        let (connection, version) = loop {
            match connect(&self.path) {
                // SQLite does not wait by itself when two processes switch a new file to WAL at once.
                Err(cause)
                    if cause.sqlite_error_code() == Some(ErrorCode::DatabaseBusy) && start.elapsed() < PATIENCE =>
                {
                    thread::sleep(Duration::from_millis(5));
                }
                other => break other.map_err(|cause| self.error(&cause))?,
            }
        };
        if version > MIGRATIONS.len() {
            let cause = format!("a newer Precedent wrote it (schema {version}; this one reads {})", MIGRATIONS.len());
            return Err(Error::invalid(self.path.display(), cause, "Upgrade Precedent."));
        }
        Ok(connection)
    }

    fn error(&self, cause: &rusqlite::Error) -> Error {
        if matches!(cause.sqlite_error_code(), Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase)) {
            return self.damaged(cause);
        }
        Error::unavailable(self.path.display(), cause, "Check that it is writable and the disk is not full.")
    }

    fn damaged(&self, sign: impl Display) -> Error {
        Error::unavailable(self.path.display(), format!("it is damaged ({sign})"), IF_DAMAGED)
    }
}

/// Opens and migrates the file. Returns the schema version that it had.
fn connect(path: &Path) -> rusqlite::Result<(Connection, usize)> {
    let version = |connection: &Connection| {
        connection.pragma_query_value(None, "user_version", |row| row.get::<_, u32>(0)).map(|version| version as usize)
    };
    let mut connection = Connection::open(path)?;
    connection.busy_timeout(PATIENCE)?;
    connection.set_prepared_statement_cache_capacity(64);
    connection.execute_batch("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON;")?;
    let found = version(&connection)?;
    if found < MIGRATIONS.len() {
        let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        // Another process may have migrated while this one waited.
        for (done, migration) in (1_u32..).zip(MIGRATIONS).skip(version(&transaction)?) {
            transaction.execute_batch(migration)?;
            transaction.pragma_update(None, "user_version", done)?;
        }
        transaction.commit()?;
    }
    Ok((connection, found))
}
