//! A detailed CIS/2 model of floor beams. Each has a length of its own, a cope, a fin plate, holes and bolts.

use std::fmt::Write;

const SECTIONS: [&str; 5] = ["IPE200", "IPE300", "IPE400", "HEA200", "UPN200"];

struct File {
    text: String,
    last: usize,
}

impl File {
    fn add(&mut self, record: &str) -> String {
        self.last += 1;
        let _ = writeln!(self.text, "#{}={record};", self.last);
        format!("#{}", self.last)
    }

    fn length(&mut self, millimetres: f64) -> String {
        self.add(&format!("POSITIVE_LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE({millimetres:.1}),#1)"))
    }

    fn point(&mut self, [x, y, z]: [f64; 3]) -> String {
        self.add(&format!("CARTESIAN_POINT('',({x:.1},{y:.1},{z:.1}))"))
    }

    fn points(&mut self, points: &[[f64; 3]]) -> String {
        points.iter().map(|point| self.point(*point)).collect::<Vec<_>>().join(",")
    }

    /// With z up, and x along the beam or across it.
    fn system(&mut self, origin: [f64; 3], across: bool, parent: Option<&str>) -> String {
        let (origin, z) = (self.point(origin), self.add("DIRECTION('',(0.,0.,1.))"));
        let x = self.add(if across { "DIRECTION('',(0.,1.,0.))" } else { "DIRECTION('',(1.,0.,0.))" });
        let axes = self.add(&format!("AXIS2_PLACEMENT_3D('',{origin},{z},{x})"));
        self.add(&match parent {
            Some(parent) => {
                format!("(COORD_SYSTEM('','',$,3)COORD_SYSTEM_CARTESIAN_3D({axes})COORD_SYSTEM_CHILD({parent}))")
            }
            None => format!("COORD_SYSTEM_CARTESIAN_3D('','',$,3,{axes})"),
        })
    }

    fn beam(&mut self, index: usize, section: &str, fin: &str, bolt_set: &str) {
        let span = 4000.0 + (index * 7919 % 30_000) as f64 / 10.0;
        let outer = self.system([(index % 25) as f64 * 7500.0, (index / 25) as f64 * 2500.0, 4000.0], false, None);
        let kind = self.add(&format!("ASSEMBLY_MANUFACTURING(0,'F{index}',$,$,$,$,$,$,$,.SHOP_PROCESS.)"));
        let assembly = self.add(&format!("LOCATED_ASSEMBLY(0,'F{index}',$,{outer},$,{kind},#3)"));
        let (own, length) = (self.system([10.0, 0.0, 0.0], false, Some(&outer)), self.length(span));
        let stock = self.add(&format!("PART_PRISMATIC_SIMPLE(0,'',$,$,.ROLLED.,$,{section},{length},$,$)"));
        let beam = self.add(&format!("LOCATED_PART(0,'b{index}',$,{own},{stock},{assembly})"));
        for x in [0.0, span - 80.0] {
            let place = self.system([x, 10.0, -100.0], false, Some(&outer));
            self.add(&format!("LOCATED_PART(0,'fin',$,{place},{fin},{assembly})"));
        }
        let (cope, depth, place) = (
            self.length(90.0 + (index % 400) as f64 / 10.0),
            self.length(30.0),
            self.system([0.0; 3], false, Some(&own)),
        );
        let notch =
            self.add(&format!("FEATURE_VOLUME_PRISMATIC_NOTCH(0,'',$,.TOP_EDGE.,.START_FACE.,.T.,{cope},{depth},$)"));
        self.add(&format!("LOCATED_FEATURE_FOR_LOCATED_PART(0,'cope',$,{place},{notch},{beam})"));
        let (layout, trace) =
            (self.points(&[[0.0; 3], [0.0, 0.0, -60.0]]), self.points(&[[0.0; 3], [120.0, 0.0, 0.0]]));
        let (trace, radius) = (self.add(&format!("POLYLINE('',({trace}))")), self.length(9.0));
        let holes = self.add(&format!(
            "(FEATURE()FEATURE_VOLUME()FEATURE_VOLUME_CURVED({trace})FEATURE_VOLUME_HOLE()\
             FEATURE_VOLUME_HOLE_CIRCULAR({radius})FEATURE_VOLUME_WITH_LAYOUT(({layout}))STRUCTURAL_FRAME_ITEM(0,'',$))"
        ));
        let place = self.system([span - 45.0, -60.0, -70.0], true, Some(&own));
        self.add(&format!("LOCATED_FEATURE_FOR_LOCATED_PART(0,'holes',$,{place},{holes},{beam})"));
        let bolts = self.add(&format!("JOINT_SYSTEM_MECHANICAL(0,'',$,.SITE_PROCESS.,({layout}),{bolt_set})"));
        let place = self.system([span - 35.0, -5.0, -70.0], true, Some(&outer));
        self.add(&format!("LOCATED_JOINT_SYSTEM(0,'bolts',$,{place},{bolts},{assembly})"));
    }
}

pub fn model(beams: usize) -> String {
    let header = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('STRUCTURAL_FRAME_SCHEMA'));";
    let mut file = File { text: format!("ISO-10303-21;\nHEADER;\n{header}\nENDSEC;\nDATA;\n"), last: 0 };
    file.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
    file.add("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#1))REPRESENTATION_CONTEXT('',''))");
    file.add("STRUCTURE(0,'Floor',$)");
    let sections = SECTIONS.map(|name| file.add(&format!("SECTION_PROFILE(0,'{name}',$,$,8,.F.)")));
    let [depth, thickness, width, diameter, shank] = [120.0, 10.0, 90.0, 16.0, 45.0].map(|size| file.length(size));
    let flat = file.add(&format!("SECTION_PROFILE_RECTANGLE(0,'FL120x10',$,$,5,.F.,{depth},{thickness},$)"));
    let fin = file.add(&format!("PART_PRISMATIC_SIMPLE(0,'',$,$,.ROLLED.,$,{flat},{width},$,$)"));
    let bolt = file.add(&format!("FASTENER_SIMPLE_BOLT(0,'M16',$,$,'8.8',{diameter},{shank},$,$,$,$)"));
    let bolt_set = file.add(&format!("FASTENER_MECHANISM(0,'',$,$,$,({bolt}))"));
    for (index, section) in (0..beams).zip(sections.iter().cycle()) {
        file.beam(index, section, &fin, &bolt_set);
    }
    file.text + "ENDSEC;\nEND-ISO-10303-21;\n"
}
