#pragma once

#include <emscripten/val.h>

#include <string>
#include <string_view>

namespace toplab {

/// The object that the glue hands to the module: see Browser in web/engine.d.ts.
inline emscripten::val browser() { return emscripten::val::module_property("browser"); }

/// A Uint8Array over the module's own memory. JavaScript must copy what it keeps.
inline emscripten::val byteView(std::string_view bytes) {
  return emscripten::val(emscripten::typed_memory_view(
      bytes.size(), reinterpret_cast<const unsigned char*>(bytes.data())));
}

/// Of a Uint8Array or a string. Embind itself would copy an array byte by byte.
inline std::string bytesOf(const emscripten::val& source) {
  if (source.isString()) return source.as<std::string>();
  std::string bytes(source["length"].as<size_t>(), '\0');
  byteView(bytes).call<void>("set", source);
  return bytes;
}

}  // namespace toplab
