- id: crate
  only: to_stock
  depot: {crate: {name: $name, mass: $mass, condition: $state}}
  stock: {Item: {Name: $name, Mass: $mass, Facts: [{Word: "= state or 'unknown'"}]}}
- {blanks: masses, are: fatal, depot: [crate.mass], because: It is sold by weight.}
- {blanks: states, are: harmless, depot: [crate.condition], because: Anyone can look.}
# file: depot.stp
ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('DEPOT'));ENDSEC;DATA;
#1=SHELF('low',$);
#2=CRATE('unweighed',#1,$,.OPEN.,());
#3=CRATE('unseen',#1,5.,$,());
ENDSEC;END-ISO-10303-21;
