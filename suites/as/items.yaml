# What the Area Selection purposes ask of an IUT, beside the call items that they also use.
#
# An area is given by its number as coded on the ISI. The subscribers here are otherwise like iut.user. For calls from any
# peer, the IUT knows iut.area, iut.empty_area and iut.group_area, and not iut.undefined_area. It lets a call go on when
# another SwMI says that it has not applied the area. iut.user selects no area. `reset` undoes every definition.
format: 1
anf: isiss
pics:
  as.supported: { default: true, about: "SS-AS, area selection, is supported in individual calls, and its PDUs are understood." }
  as.definition: { default: true, about: "As home SwMI, the IUT takes SS-AS definitions and interrogations from other networks. False without as.supported." }
  as.simple_areas: { default: true, about: "An area may be defined as the user's cell, as its location area, or as all areas." }
  as.site_lists: { default: true, about: "An area may be defined by a list of sites, and the IUT has the sites 1, 2 and 3." }
  as.geographic_areas: { default: true, about: "An area may be defined by a circle or a rectangle, anywhere." }
  as.ranges: { default: true, about: "A definition may name a list or a range of users and of areas. If false, only one of each." }

identities:
  iut.area: { type: number, default: 5, about: "An area that takes in every test subscriber, in the IUT and in every peer." }
  iut.empty_area: { type: number, default: 6, about: "An area in which no test subscriber is." }
  iut.undefined_area: { type: number, default: 7, about: "An area number that is defined for nobody." }
  iut.definable_area: { type: number, default: 8, about: "An area number that is defined for nobody, and that the purposes may define." }
  iut.area_user: { type: ssi, default: 1701, about: "A subscriber with SS-AS whose radio selects iut.area in every call that it makes." }
  iut.next_area_user: { type: ssi, default: 1702, about: "Another subscriber with SS-AS, whose SSI is one more than that of iut.area_user." }
  peer.authorized_user: { type: ssi, default: 2701, about: "A subscriber of peer who may define and interrogate SS-AS for the IUT's subscribers. peer.user may not." }
