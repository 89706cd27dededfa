//! Tests that use stepmap from outside, in one binary so that it links once.
