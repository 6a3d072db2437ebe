#pragma once

#include <string_view>

#include "io/document/json.hpp"
#include "io/formats/places/place_list.hpp"

/// Readers here take values out of the JSON as they use them, and then name what is left.
namespace toplab {

/// Leaves null in its place. Gives null if there is no such member, or `object` is no object.
Json takeMember(Json& object, const char* key);

/// A number, text or flag as a cell. Anything else gives "".
std::string cellOfJson(const Json& value);

/// Also of a number in quotation marks.
std::optional<double> numberOfJson(const Json& value);

/// Makes the members of an object, nested ones too, fields of the latest place.
void setJsonFields(const Json& object, PlaceList& places);

/// Takes the members that state the vehicles, the budget or the speed, as fields for a place.
Json takeJsonSettings(Json& object);

}  // namespace toplab
