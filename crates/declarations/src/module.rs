//! Puts a file together: the exports, all that they need, and the statements that export them.

use crate::exports::{Export, Exports, Target, added_members};
use crate::imports::{is_only_imported, preserved_references};
use crate::statements::Visibility;
use crate::text::{block, is_declarable, key, marked, quoted};
use crate::writer::{Writer, is_class};
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, SymbolId, known};
use rustc_hash::FxHashMap;

/// Which meanings of a symbol its own declarations export.
#[derive(Clone, Copy, Default)]
pub(crate) struct Exported<'p> {
    pub as_type: bool,
    /// The code that exports the value.
    pub as_value: Option<Node<'p>>,
}

/// A list of exports stays on one line up to this length.
const MAX_INLINE: usize = 100;

impl<'p> Writer<'p> {
    pub fn module(&mut self) -> String {
        let mut exports = Exports::of(self.root);
        exports.named.retain(|export| !self.is_stripped(export));
        let mut inline = FxHashMap::<SymbolId, Exported<'p>>::default();
        let mut closing = match exports.whole {
            _ if !self.root.file().is_module => {
                self.top_level.clone().into_iter().for_each(|symbol| drop(self.need(symbol)));
                Vec::new()
            }
            Some(whole) => self.export_whole(whole, exports.named),
            None => self.export_named(&exports.named, &mut inline),
        };
        while let Some(symbol) = self.waiting.pop() {
            self.declare_local(symbol, inline.get(&symbol).copied().unwrap_or_default());
        }
        self.import_needed();
        self.imports.sort();
        self.statements.sort_by_key(|&(offset, _)| offset);
        // With no list of exports, a declaration file exports all that it declares.
        let is_private =
            |statement: &str| statement.lines().any(|line| line.starts_with("declare ") || line.starts_with("type "));
        let has_private = self.statements.iter().any(|(_, statement)| is_private(statement));
        if closing.is_empty() && ((self.root.file().is_module && has_private) || self.statements.is_empty()) {
            closing.push("export {};".to_owned());
        }
        let imports = preserved_references(self.root).chain(self.imports.iter().map(|(_, line)| line.as_str()));
        let imports = imports.collect::<Vec<_>>().join("\n");
        let statements = self.statements.iter().map(|(_, statement)| statement.clone());
        let parts: Vec<_> = [imports]
            .into_iter()
            .chain(statements)
            .chain([closing.join("\n")])
            .filter(|part| !part.is_empty())
            .collect();
        parts.join("\n\n") + "\n"
    }

    fn is_stripped(&self, export: &Export<'p>) -> bool {
        let declaration = if let Target::Local(symbol) = export.target {
            self.root.file().symbol(symbol).declarations.last()
        } else {
            None
        };
        self.is_internal(export.site) || declaration.is_some_and(|&id| self.is_internal(self.root.at(id)))
    }

    /// Returns the statements that end the file.
    fn export_named(&mut self, exports: &[Export<'p>], inline: &mut FxHashMap<SymbolId, Exported<'p>>) -> Vec<String> {
        let (mut listed, mut closing) = (Vec::new(), self.reexports());
        let exports = self.without_clashes(exports);
        self.name_definitions(&exports);
        let exported_values: Vec<_> =
            exports.iter().filter(|export| self.is_own_name(export)).map(|export| export.name).collect();
        let default_type = self.root.file().containers[0].export(known::DEFAULT);
        let is_listed = |local: &Export| match local.target {
            Target::Local(symbol) if !self.is_own_name(local) => Some(symbol),
            _ => None,
        };
        let listed_symbols: Vec<_> = exports.iter().filter_map(is_listed).collect();
        for export in exports {
            match export.target {
                // `export default Level` takes the type along only if that is not exported where it is declared.
                Target::LocalType(symbol)
                    if listed_symbols.contains(&symbol) && !exported_values.contains(&export.name) =>
                {
                    listed.extend(self.need(symbol).map(|name| format!("type {name}")));
                }
                Target::LocalType(symbol) => {
                    self.need(symbol);
                    inline.entry(symbol).or_default().as_type = true;
                }
                Target::Local(symbol) if self.is_own_name(&export) => {
                    self.need(symbol);
                    inline.entry(symbol).or_default().as_value = Some(export.site);
                }
                _ => match self.local_name(&export, Visibility::Exported) {
                    None => {}
                    Some(local) if export.name == known::DEFAULT => {
                        self.declare_default_enum(default_type, &local);
                        closing.push(format!("{}export default {local};", self.own_comment(&export)))
                    }
                    Some(local) => listed.push(self.specifier(&local, &export)),
                },
            }
        }
        closing.extend((!listed.is_empty()).then(|| export_list(listed)));
        closing
    }

    /// Whether the declaration itself can say `export`.
    fn is_own_name(&self, export: &Export) -> bool {
        let Target::Local(symbol) = export.target else { return false };
        let symbol = self.root.file().symbol(symbol);
        symbol.name == export.name && !is_only_imported(symbol)
    }

    /// A name can be exported once. Where a type has it too, the value is declared beside the type.
    fn without_clashes(&self, exports: &[Export<'p>]) -> Vec<Export<'p>> {
        let types: rustc_hash::FxHashSet<_> = exports
            .iter()
            .filter(|export| matches!(export.target, Target::LocalType(_)))
            .map(|export| export.name)
            .collect();
        let apart = |export: &Export<'p>| match export.target {
            Target::Local(_) | Target::Required(..)
                if types.contains(&export.name) && !self.is_own_name(export) && export.name != known::DEFAULT =>
            {
                Export { target: Target::MemberOf(self.root), ..*export }
            }
            _ => *export,
        };
        // The type of an `@enum` on the default export is declared with its value.
        let is_reachable =
            |export: &&Export| !(matches!(export.target, Target::LocalType(_)) && export.name == known::DEFAULT);
        exports.iter().filter(is_reachable).map(apart).collect()
    }

    /// Types may mention a class before its export comes up.
    fn name_definitions(&mut self, exports: &[Export<'p>]) {
        for export in exports {
            if let Target::Definition(node) = export.target
                && !self.given_names.contains_key(&node)
            {
                let wanted = match export.name {
                    known::EXPORT_EQUALS | known::DEFAULT => {
                        node.name().map_or_else(|| self.name_for_whole(export), |name| name.to_string())
                    }
                    name => name.to_string(),
                };
                let name =
                    self.fresh_name(&wanted, if is_class(node) { SymbolFlags::CLASS } else { SymbolFlags::FUNCTION });
                self.given_names.insert(node, name);
            }
        }
    }

    fn name_for_whole(&self, export: &Export) -> String {
        let stem = self.root.file().path.file_stem().unwrap_or_default().to_string_lossy();
        let fallback = if export.name == known::DEFAULT { "_default" } else { "_exports" };
        Some(&*stem)
            .filter(|stem| is_declarable(stem) && *stem != "index" && !self.taken.contains_key(*stem))
            .unwrap_or(fallback)
            .to_owned()
    }

    /// Declares what an export stands for. `None` if that declaration could export it too.
    fn local_name(&mut self, export: &Export<'p>, wanted: Visibility) -> Option<String> {
        let is_whole = matches!(export.name, known::EXPORT_EQUALS | known::DEFAULT);
        let own = if is_whole { self.name_for_whole(export) } else { export.name.to_string() };
        let name = match export.target {
            Target::Local(symbol) | Target::LocalType(symbol) => return self.need(symbol),
            Target::Required(source, member) => return Some(self.import_required(export.site, source, member, &own)),
            Target::Definition(node) => self.given_names.get(&node)?.clone(),
            Target::MemberOf(_) => self.fresh_name(&own, SymbolFlags::VARIABLE),
        };
        let visibility = if name == export.name.as_str() { wanted } else { Visibility::Private };
        self.declare_export(export, &name, visibility);
        (visibility == Visibility::Private).then_some(name)
    }

    /// The comment on `exports.name = local`. That on a value of its own stands on its declaration.
    fn own_comment(&self, export: &Export<'p>) -> String {
        let is_alias = matches!(export.target, Target::Local(_) | Target::Required(..))
            && !export.site.has(Flags::EXPORT)
            || matches!((export.site.kind(), export.target), (Kind::ExportValue { .. }, Target::Local(_)));
        if is_alias && crate::writer::bound_symbol(export.site).is_none() {
            self.comment(export.site)
        } else {
            String::new()
        }
    }

    fn specifier(&self, local: &str, export: &Export<'p>) -> String {
        let exported = marked(&export_key(export.name.as_str()), export.site);
        self.own_comment(export)
            + &if local == export.name.as_str() { exported } else { format!("{local} as {exported}") }
    }

    fn export_whole(&mut self, mut whole: Export<'p>, mut members: Vec<Export<'p>>) -> Vec<String> {
        let owner = whole.owner();
        // Only a class or a function merges with a namespace that holds values, and an import with none.
        let is_type = |member: &Export| matches!(member.target, Target::LocalType(_));
        let is_import = matches!(whole.target, Target::Required(..))
            || matches!(whole.target, Target::Local(symbol) if self.root.file().symbol(symbol).flags.contains(SymbolFlags::ALIAS));
        let mut declared_inside = Vec::new();
        if owner.is_none() && (!members.iter().all(is_type) || (is_import && !members.is_empty())) {
            whole.target = Target::MemberOf(self.root);
        }
        if owner.is_none() {
            let values = SymbolFlags::VALUE - SymbolFlags::PROPERTY;
            let is_value = |symbol| self.root.file().symbol(symbol).flags.intersects(values);
            members.retain(is_type);
            // To list a type that shares its name with a value would bring the value along.
            let shares_name =
                |member: &mut Export| matches!(member.target, Target::LocalType(symbol) if is_value(symbol));
            declared_inside.extend(members.extract_if(.., shares_name).map(|member| member.site));
        }
        let added: Vec<_> = owner.map(added_members).unwrap_or_default();
        members.retain(|member| added.iter().all(|other| other.name != member.name));
        self.name_definitions(&[whole]);
        let name = self.local_name(&whole, Visibility::Private).unwrap_or_default();
        let mut closing: Vec<_> =
            self.namespace(&name, &members, Visibility::Private).into_iter().map(|block| block + "\n").collect();
        if !declared_inside.is_empty() {
            let types = block(declared_inside.into_iter().map(|alias| self.type_declaration(alias, "")));
            closing.push(format!("declare namespace {name} {types}\n"));
        }
        closing.push(format!("{}export = {name};", self.own_comment(&whole)));
        closing
    }

    /// The block that adds members to a class or a function. Each is declared at the top, and listed in it.
    pub fn namespace(&mut self, owner: &str, members: &[Export<'p>], visibility: Visibility) -> Option<String> {
        let mut members = self.without_clashes(members);
        members.retain(|member| !self.is_stripped(member));
        self.name_definitions(&members);
        let (mut listed, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
        for member in &members {
            let local = self.local_name(member, Visibility::Private).unwrap_or_default();
            listed.extend(seen.insert(member.name).then(|| self.specifier(&local, member)));
        }
        (!listed.is_empty())
            .then(|| format!("{}namespace {owner} {}", visibility.keyword(), block([export_list(listed)])))
    }

    fn reexports(&self) -> Vec<String> {
        let statement = |node: Node<'p>| match node.kind() {
            Kind::ExportAll { source, .. } => Some(format!("export * from {};", quoted(source.as_str()))),
            Kind::Export { source, specifiers, .. } if source.is_some() && !self.is_internal(node) => {
                let spelt = |specifier: Node<'p>| {
                    let Kind::ExportSpecifier { local, exported } = specifier.kind() else { return None };
                    let (local, shown) = (specifier.at(local).name()?, export_key(exported.as_str()));
                    let renamed = if local == known::STAR { "*".to_owned() } else { export_key(local.as_str()) };
                    (!self.is_internal(specifier)).then(|| {
                        self.comment(specifier)
                            + &if local == exported { shown } else { format!("{renamed} as {shown}") }
                    })
                };
                let listed: Vec<_> = node.list(specifiers).iter().filter_map(spelt).collect();
                let list = match &listed[..] {
                    [only] if only.starts_with("* as ") => format!("export {only};"),
                    _ => export_list(listed),
                };
                Some(format!("{}{} from {};", self.comment(node), list.trim_end_matches(';'), quoted(source.as_str())))
            }
            _ => None,
        };
        self.root.items().iter().filter_map(statement).collect()
    }
}

/// Unlike a member, an export cannot be named by a bare number.
pub(crate) fn export_key(name: &str) -> String {
    if name.starts_with(|first: char| first.is_ascii_digit()) { quoted(name) } else { key(name) }
}

fn export_list(specifiers: Vec<String>) -> String {
    let line = specifiers.join(", ");
    match crate::text::take_marks(&line).0 {
        shown if shown.len() <= MAX_INLINE && !shown.contains('\n') => format!("export {{ {line} }};"),
        _ => format!("export {};", block(specifiers.into_iter().map(|specifier| specifier + ","))),
    }
}
