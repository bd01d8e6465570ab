//! `jslint lsp`: the language server's message loop.

mod actions;
mod client;
mod configs;
mod diagnostics;
mod disabling;
mod disk;
mod documents;
mod editor;
mod eslint;
mod positions;
mod server;
mod transport;

use jslint_engine::Fatal;
use lsp_server::{Connection, ErrorCode, Message, RequestId, Response};
use server::Server;
use std::collections::VecDeque;
use std::process::ExitCode;
use std::time::Duration;

/// How often an idle server looks for changes that no client has told it of.
const POLL_INTERVAL: Duration = Duration::from_secs(1);

/// How often it looks for an answer that ESLint owes.
const ESLINT_INTERVAL: Duration = Duration::from_millis(5);

pub fn run() -> Result<ExitCode, Fatal> {
    let (connection, writer) = transport::connect().map_err(|error| format!("Cannot start a thread: {error}."))?;
    let code = serve(connection);
    // The last answers are still on their way.
    let _ = writer.join();
    code
}

fn serve(connection: Connection) -> Result<ExitCode, Fatal> {
    let failed = |error: lsp_server::ProtocolError| format!("The client did not start the session: {error}.");
    let (id, params) = connection.initialize_start().map_err(failed)?;
    let send = |message| drop(connection.sender.send(message));
    let mut server = Server::new(&params, &send);
    connection.initialize_finish(id, serde_json::json!(server.client.offer())).map_err(failed)?;
    server.watch_files();
    let (mut queue, mut is_shut_down) = (VecDeque::new(), false);
    loop {
        queue.extend(connection.receiver.try_iter());
        match queue.pop_front() {
            Some(Message::Request(request)) if is_cancelled(&request.id, &queue) => {
                send(Response::new_err(request.id, ErrorCode::RequestCanceled as i32, "cancelled".to_owned()).into());
            }
            Some(Message::Request(request)) if is_shut_down => {
                send(Response::new_err(request.id, ErrorCode::InvalidRequest as i32, "shut down".to_owned()).into());
            }
            Some(Message::Request(request)) => {
                is_shut_down |= request.method == "shutdown";
                send(server.answer(request).into());
            }
            Some(Message::Notification(notification)) if notification.method == "exit" => break,
            Some(Message::Notification(notification)) => server.take_note(&notification.method, &notification.params),
            Some(Message::Response(_)) => {}
            // One file at a time, so that what the user types next is not kept waiting.
            None if server.publish_next() => {}
            None if server.is_waiting_for_eslint() => match connection.receiver.recv_timeout(ESLINT_INTERVAL) {
                Ok(message) => queue.push_back(message),
                Err(error) if error.is_timeout() => server.follow_eslint(),
                Err(_) => break,
            },
            None => match connection.receiver.recv_timeout(POLL_INTERVAL) {
                Ok(message) => queue.push_back(message),
                Err(error) if error.is_timeout() => server.follow_disk(),
                Err(_) => break,
            },
        }
    }
    Ok(ExitCode::from(u8::from(!is_shut_down)))
}

fn is_cancelled(id: &RequestId, waiting: &VecDeque<Message>) -> bool {
    let id = serde_json::json!(id);
    waiting
        .iter()
        .any(|it| matches!(it, Message::Notification(it) if it.method == "$/cancelRequest" && it.params["id"] == id))
}
