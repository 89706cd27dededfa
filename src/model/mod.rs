//! The instance store for any schema. Instances are nodes and references are edges, so an inverse is a look-up.

mod kinds;

use std::sync::Arc;

use petgraph::Direction;
use petgraph::graph::DiGraph;
use petgraph::visit::EdgeRef;

pub(crate) use kinds::{KindId, Kinds};

use crate::schema::{Kind, Schema};
use crate::value::{Id, Value};

#[derive(Debug)]
pub(crate) struct Instance {
    /// The `12` of `#12`.
    pub number: u64,
    /// Where its record starts; 0 if it was not read from a file.
    pub line: u32,
    pub kind: KindId,
    /// One for each slot of its kind.
    pub values: Box<[Value]>,
}

/// What a file says of itself.
#[derive(Debug, Clone, Default)]
pub(crate) struct Header {
    pub description: Vec<String>,
    pub name: String,
    pub time_stamp: String,
    pub author: Vec<String>,
    pub organization: Vec<String>,
    pub preprocessor: String,
    pub originating_system: String,
    pub authorization: String,
    /// As written, without an object identifier.
    pub schema: String,
}

#[derive(Debug)]
pub(crate) struct Model {
    pub schema: Arc<Schema>,
    pub header: Header,
    pub kinds: Kinds,
    /// A hash of the instances, from which derived identifiers take their seed.
    pub fingerprint: u128,
    /// Its reals come from a file and not from arithmetic, so they are written to their last digit.
    pub exact: bool,
    /// Each edge holds the slot that makes the reference.
    graph: DiGraph<Instance, u16, u32>,
}

impl Model {
    /// `instances` refer to each other by their places in the list. Inverses wait for [`Model::link`].
    pub fn new(schema: Arc<Schema>, header: Header, kinds: Kinds, instances: Vec<Instance>, fingerprint: u128) -> Self {
        let mut graph = DiGraph::with_capacity(instances.len(), 0);
        for instance in instances {
            graph.add_node(instance);
        }
        Self { schema, header, kinds, fingerprint, exact: false, graph }
    }

    /// Adds an edge for each reference. A model that is only written needs none.
    pub fn link(&mut self) {
        self.graph.clear_edges();
        let mut targets = Vec::new();
        // petgraph lists the newest edge first, so this order gives referrers in the model's order.
        for id in self.graph.node_indices().rev() {
            for (value, slot) in self.graph[id].values.iter().zip(0..=u16::MAX) {
                value.each_ref(&mut |target| targets.push((target, slot)));
            }
            for (target, slot) in targets.drain(..) {
                self.graph.add_edge(id, target, slot);
            }
        }
    }

    pub fn len(&self) -> usize {
        self.graph.node_count()
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = Id> + use<> {
        self.graph.node_indices()
    }

    pub fn instance(&self, id: Id) -> &Instance {
        &self.graph[id]
    }

    /// The edges do not follow, so this is not for references.
    pub fn value_mut(&mut self, id: Id, slot: usize) -> &mut Value {
        &mut self.graph[id].values[slot]
    }

    pub fn kind(&self, id: Id) -> &Kind {
        self.kinds.get(self.graph[id].kind)
    }

    /// The instance with this number.
    #[cfg(test)]
    pub fn find(&self, number: u64) -> Option<Id> {
        self.ids().find(|id| self.graph[*id].number == number)
    }

    /// Each instance that refers to this one, with the slot that does: once for each reference.
    pub fn referrers(&self, id: Id) -> impl Iterator<Item = (Id, usize)> + '_ {
        self.graph.edges_directed(id, Direction::Incoming).map(|edge| (edge.source(), usize::from(*edge.weight())))
    }
}
