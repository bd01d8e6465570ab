mod session; mod lines; mod commands { pub mod types; } mod report { pub fn printable(s:&str)->&str{s} }
#[global_allocator] static A: mimalloc::MiMalloc = mimalloc::MiMalloc;
fn main(){
 let args:Vec<String>=std::env::args().skip(2).collect(); let json=args.iter().any(|a|a=="--json");
 let pool=rayon::ThreadPoolBuilder::new().stack_size(jslint_summary::STACK_BYTES).build().unwrap();
 pool.install(||{
 let mut w=jslint_project::Workspace::default(); let mut ids=vec![]; let mut names=vec![];
 for a in args.iter().filter(|a|!a.starts_with("--")){ for e in ignore::WalkBuilder::new(a).filter_entry(|e|e.file_name()!="node_modules").build().flatten(){ if jslint_project::is_source(e.path()){ ids.push(w.add_linted(&jslint_project::real_path(e.path()))); names.push(e.path().display().to_string());}}}
 let s=session::Session::load(&w,&ids);
 for r in s.run(|c,f,i|commands::types::describe(c,f,&names[i],json)){ match r {Ok(t)=>print!("{t}"),Err(e)=>eprintln!("{e}")} }
 });
}
