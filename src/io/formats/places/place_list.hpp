#pragma once

#include <map>
#include <string_view>

#include "io/formats/left_out.hpp"
#include "io/reading.hpp"

namespace toplab {

enum class PlaceAxes { Degrees, Plane };

/// Collects places with their named fields, and reads them as a table with a column for each name.
class PlaceList {
 public:
  PlaceList(Reading& reading, std::string format);

  /// Begins the next place, which messages call by its `label`, such as "feature 3".
  void open(std::string label);
  /// As numberCell gives them. In degrees, x is the longitude.
  void setPosition(PlaceAxes axes, std::string_view x, std::string_view y);
  /// A second value for a title, or a coordinate beside a position, is left out.
  void set(std::string_view title, std::string_view value);
  /// Free text, in which a line "score: 30" or "30 points" gives a score.
  void setDescription(std::string_view title, std::string_view text);
  /// Gives this place the fields of the one before, where it has none of its own.
  void repeatFields();
  bool has(std::string_view title) const;
  size_t size() const { return places_.size(); }

  InstanceData read(const ReadOptions& options);

  LeftOut leftOut;
  std::string name;  ///< Of the whole list, if the file gives one.

 private:
  struct Place {
    std::string label;
    std::map<size_t, std::string> cells;
    bool hasPosition = false;
  };

  void store(size_t column, std::string_view value);

  Reading& reading_;
  std::map<std::string, size_t, std::less<>> columns_;
  std::vector<Place> places_;
  size_t bytes_ = 0;
  bool isTsplibSphere_ = false;
  bool depotScoreCounts_ = false;
};

/// For keys as labelKey gives them.
bool isLatitudeKey(std::string_view key);
bool isLongitudeKey(std::string_view key);

/// `waypoint 3 ("Mill")`, or without a name `waypoint 3`.
std::string placeLabel(std::string_view noun, size_t number, std::string_view name);

}  // namespace toplab
