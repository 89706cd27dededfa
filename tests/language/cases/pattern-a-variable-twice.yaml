- id: twins
  only: to_stock
  depot: {crate: {name: $name, mass: $x, sizes: [$x]}}
  stock: {Item: {Name: $name, Mass: $x}}
# file: depot.stp
ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('DEPOT'));ENDSEC;DATA;
#1=SHELF('low',$);
#2=CRATE('equal',#1,5.,.OPEN.,(5.));
#3=CRATE('unequal',#1,5.,.OPEN.,(6.));
ENDSEC;END-ISO-10303-21;
