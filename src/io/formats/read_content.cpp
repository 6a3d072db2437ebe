#include "io/formats/read_content.hpp"

#include "io/document/read_document.hpp"
#include "io/read_instance.hpp"
#include "io/table/read_table.hpp"
#include "io/text/decode.hpp"
#include "io/tsplib/read_oplib.hpp"
#include "io/tsplib/tsplib_file.hpp"

namespace toplab {

FileContent readContent(std::string_view bytes, std::string_view fileName,
                        const ReadOptions& options, Reading& reading) {
  const std::string text = decodeText(bytes, reading.warnings);
  if (looksLikeJson(text)) {
    reading.format = "TOP Lab JSON";
    const DocumentReader document(text);
    return {document.instance(reading.questions),
            [document, name = nameFromPath(fileName)](const Instance& instance) {
              return document.solutions(instance, name);
            }};
  }
  if (!looksLikeTsplib(text)) return {readTable(text, options, reading)};
  reading.format = "OPLib";
  return {readOplib(text, reading)};
}

}  // namespace toplab
