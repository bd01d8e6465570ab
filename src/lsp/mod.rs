pub fn run()->Result<std::process::ExitCode,crate::Fatal>{Err(String::new())}
