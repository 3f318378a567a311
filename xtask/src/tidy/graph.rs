//! The graph of a crate's top-level modules, and its cycles.

use std::collections::BTreeMap;
use std::fmt;

use itertools::Itertools;
use petgraph::Graph;
use petgraph::algo::astar;
use petgraph::graph::{EdgeReference, NodeIndex};
use petgraph::visit::EdgeRef;
use syntax::SyntaxToken;

use super::modules::Module;

/// One place where a top-level module uses another.
pub(super) struct Dependency<'a> {
    pub(super) from: &'a str,
    to: &'a str,
    /// The module that holds `name`: `from`, or one inside it.
    module: &'a Module,
    name: SyntaxToken,
}

impl<'a> Dependency<'a> {
    pub(super) fn new(module: &'a Module, to: &'a str, name: &SyntaxToken) -> Self {
        Dependency { from: module.top_level(), to, module, name: name.clone() }
    }
}

impl fmt::Display for Dependency<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Dependency { from, to, module, name } = self;
        write!(f, "{}:{}: {from} uses `{name}` of {to}", module.file.display(), module.line(name))
    }
}

pub(super) struct ModuleGraph<'a>(Graph<(), Dependency<'a>>);

impl<'a> ModuleGraph<'a> {
    /// Keeps the first dependency of each module on each other one.
    pub(super) fn new(dependencies: impl Iterator<Item = Dependency<'a>>) -> Self {
        let mut graph = Graph::new();
        let mut nodes = BTreeMap::new();
        for dependency in
            dependencies.filter(|it| it.from != it.to).unique_by(|it| (it.from, it.to))
        {
            let [from, to] = [dependency.from, dependency.to]
                .map(|name| *nodes.entry(name).or_insert_with(|| graph.add_node(())));
            graph.add_edge(from, to, dependency);
        }
        ModuleGraph(graph)
    }

    /// The shortest cycle through each module that is on one. Each starts at its first module in
    /// alphabetical order, and is listed once.
    pub(super) fn cycles(&self) -> Vec<Vec<&Dependency<'a>>> {
        let names = |cycle: &Vec<&Dependency<'a>>| cycle.iter().map(|it| it.from).collect_vec();
        let cycles = self.0.node_indices().filter_map(|it| self.shortest_cycle(it));
        cycles.unique_by(names).sorted_by_key(names).collect()
    }

    fn shortest_cycle(&self, start: NodeIndex) -> Option<Vec<&Dependency<'a>>> {
        let graph = &self.0;
        let way_back = |edge: EdgeReference<'_, _>| {
            astar(graph, edge.target(), |it| it == start, |_| 1, |_| 0)
        };
        let (_, nodes) = graph.edges(start).filter_map(way_back).min()?;
        let edges =
            nodes.into_iter().circular_tuple_windows().filter_map(|(a, b)| graph.find_edge(a, b));
        let mut cycle = edges.map(|it| &graph[it]).collect_vec();
        let first = cycle.iter().position_min_by_key(|it| it.from)?;
        cycle.rotate_left(first);
        Some(cycle)
    }
}
