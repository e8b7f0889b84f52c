#pragma once

#include "playground/answers/desk.h"
#include "twinparse/print/json.h"

namespace twinparse::playground {

// Each of these writes the members of one topic's result.

// About the grammar.
void write_check(Desk& desk, JsonWriter& json);
void write_diagrams(Desk& desk, JsonWriter& json);
void write_rewrite(Desk& desk, JsonWriter& json);
void write_table(Desk& desk, JsonWriter& json);
void write_automaton(Desk& desk, JsonWriter& json);
void write_descent_code(Desk& desk, JsonWriter& json);

// Inputs for the grammar.
void write_spelling(Desk& desk, JsonWriter& json);
void write_sample(Desk& desk, JsonWriter& json);

// About the input.
void write_trees(Desk& desk, JsonWriter& json);
void write_steps(Desk& desk, JsonWriter& json);

}  // namespace twinparse::playground
