#pragma once

#include <functional>

#include "app/import/matrix_files.hpp"

namespace toplab {

/// A file that leaves something open, with the user's answers so far and the reading they give.
class ImportPreview {
 public:
  explicit ImportPreview(UnclearFile unclear);

  /// Whether the user can settle it, as opposed to a clear reading or a plain fault.
  static bool isCalledFor(const Reading& reading);

  const NamedFile& file() const { return file_; }
  const Reading& reading() const { return reading_; }
  const ReadOptions& options() const { return options_; }
  /// The latest reading without a fault, so that the fields stay while one is corrected. May be
  /// null.
  const InstancePtr& lastInstance() const { return lastInstance_; }
  struct Remark {
    std::string text;
    bool isOpen;
  };
  /// All that was asked, answered or not, so that the dialog keeps its layout.
  std::vector<Remark> remarks() const;
  bool hasAsked(Topic topic) const;
  bool isAnswered(Topic topic) const;

  void answer(const std::function<void(ReadOptions&)>& edit);
  /// A column that had this meaning takes the old one of `index`.
  void setColumn(size_t index, PointColumn column);
  bool isInDegrees() const;
  /// Turns x and y into longitude and latitude, or back.
  void setDegrees(bool isInDegrees);
  /// Forgets the answers, which were about another sheet.
  void setSheet(const std::string& sheet);
  /// Whether the trips come from a table, whose unit may be in doubt.
  bool hasMatrix() const;
  void setMatrixUnit(MeasureUnit unit);
  /// Whether another sheet of the same workbook has the trips between these places.
  bool offersOwnMatrix() const { return offersOwnMatrix_; }
  void useOwnMatrix(bool isUsed);

  std::string name;

 private:
  /// Reads the file, and answers for the user where the plain reading is rarely meant.
  void propose();
  void proposeSpeed();
  void lookForOwnMatrix();

  NamedFile file_;
  ReadOptions options_;
  Reading reading_;
  InstancePtr lastInstance_;
  std::vector<Question> questions_;
  std::optional<double> proposedSpeed_;
  bool offersOwnMatrix_ = false;
};

}  // namespace toplab
