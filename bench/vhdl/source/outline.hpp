// What a VHDL file declares and uses. This only skims; GHDL judges whether the text is VHDL.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "vhdl/source/tokens.hpp"

namespace lcdbench::vhdl {

/// One declaration in a generic or port list, such as `a, b : in bit := '0'`.
struct Interface {
  Span whole;
  std::vector<std::size_t> names;
  std::size_t mode = 0;  ///< The mode's token, or the type's first if the mode is left out.
  Span type;
  Span value;
};

/// An entity or a component.
struct Header {
  std::size_t name = 0;
  Span generic_list;  ///< What is between the parentheses.
  std::vector<Interface> generics;
  std::vector<Interface> ports;
};

struct Architecture {
  std::string entity;
  std::size_t opening = 0;  ///< The `is` that opens its declarations.
  std::size_t begin = 0;
  std::size_t end = 0;              ///< Where the next unit opens.
  std::set<std::string> instances;  ///< The entities and components that it instantiates.
};

/// A design unit of any kind.
struct Unit {
  std::string kind;            ///< `entity`, `architecture`, `package` or `body`.
  std::string name;            ///< For an architecture, its entity's.
  std::size_t opening = 0;     ///< Its `is`.
  std::set<std::string> uses;  ///< The packages and contexts that its context clause names.
};

/// A declaration of signals in an architecture, or of variables in a process or subprogram.
struct Object {
  enum class Kind { kSignal, kVariable, kLocal };

  Interface declaration;
  Kind kind = Kind::kSignal;
  std::size_t begin = 0;  ///< The `begin` that follows the declarations it is among.
  std::size_t end = 0;    ///< For a variable, the `end` of its process or subprogram.
};

/// The body of a function or procedure.
struct Subprogram {
  std::size_t name = 0;
  std::size_t end = 0;
  std::vector<Interface> parameters;
};

/// Names are in lower case, and positions are token numbers.
struct Outline {
  std::vector<Header> entities;
  std::vector<Header> components;
  std::vector<Architecture> architectures;
  std::vector<Unit> units;
  std::vector<Object> objects;
  std::vector<Interface> constants;
  std::vector<Subprogram> subprograms;  ///< In the order in which they end.
  std::vector<Span> processes;
  std::set<std::string> names;           ///< Of entities, packages, configurations and contexts.
  std::vector<std::size_t> libraries;    ///< The names in library clauses.
  std::map<std::string, Span> subtypes;  ///< What each subtype is declared to be.
};

Outline outline_of(const Tokens& tokens);

/// Whether a sequential statement may begin at a token.
bool begins_statement(const Tokens& tokens, std::size_t at);

}  // namespace lcdbench::vhdl
