//! A walk: some calls, and the order of their stimuli.

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Walk {
    /// One that no move names is no part of the walk.
    pub calls: Vec<Call>,
    pub moves: Vec<Move>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Call {
    /// Whose call it is: 0 for the usual subscribers, and then each set of stand-ins.
    pub seat: usize,
    /// The indices of the values that it is to have in place of the usual ones, as far as its steps leave them free.
    pub values: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Move {
    pub call: usize,
    pub stimulus: usize,
}

impl Walk {
    /// The calls that have moves, in the order in which they open.
    pub fn opened(&self) -> Vec<usize> {
        let mut opened = Vec::new();
        for Move { call, .. } in &self.moves {
            if !opened.contains(call) {
                opened.push(*call);
            }
        }
        opened
    }

    /// With only the moves that are wanted, each given with its position.
    pub fn keeping(&self, is_wanted: impl Fn(usize, &Move) -> bool) -> Self {
        let moves = self.moves.iter().enumerate().filter(|(position, one)| is_wanted(*position, one));
        Self { calls: self.calls.clone(), moves: moves.map(|(_, one)| *one).collect() }
    }
}
