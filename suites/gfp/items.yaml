# What the general design purposes ask of an IUT, beside the individual call items that they also use.
format: 1
anf: isiic
pics:
  gfp.overload: { default: true, about: "The IUT's ISI can be put in overload, in which it rejects new operations." }
  gfp.every_anf: { default: false, about: "The IUT has all six entities of AnfSubEntity, so iut.unsupported_anf names none." }
identities:
  iut.unsupported_anf: { type: number, default: 6, about: "A value of AnfSubEntity, 1 to 6, that names an entity which the IUT lacks." }
acts:
  overload:
    about: "The IUT's ISI mediation function runs out of resources for new operations, until `end_overload` or `reset`."
    prompt: "Put the IUT's ISI in overload, so that it rejects new operations."
    put_back: "End the overload of the IUT's ISI."
    undone_by: [end_overload]
  end_overload:
    about: "Undoes `overload`."
    prompt: "End the overload of the IUT's ISI."
