#include "io/table/title_words.hpp"

#include <algorithm>
#include <unordered_map>

#include "io/text/quantity.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

struct LexiconEntry {
  WordSense sense;
  std::string_view words;
};

constexpr WordSense senseFor(PointColumn column, int weight) { return {column, {}, weight}; }
constexpr WordSense hintAt(PointColumn column, int weight) { return {column, {}, weight, true}; }
constexpr WordSense senseFor(TitleAside aside, int weight) { return {{}, aside, weight}; }

/// By weight: "rating count" is a count, "travel time" is travel, and "time required" a time.
constexpr LexiconEntry kLexicon[]{
    {senseFor(PointColumn::Latitude, 12), "lat latitude latitud latitudine breite breitengrad"},
    {senseFor(PointColumn::Longitude, 12), "lon lng longitude longitud longitudine längengrad"},
    {senseFor(PointColumn::Score, 11),
     "score scores prize prizes profit profits reward rewards puntuación premio punteggio"},
    {senseFor(PointColumn::Vehicles, 11), "vehicles"},
    {senseFor(PointColumn::Budget, 11), "tmax budget limit"},
    {senseFor(PointColumn::Speed, 11), "speed velocity"},
    {senseFor(TitleAside::OpeningHours, 11),
     "open opens opening close closes closing closed ready due deadline earliest latest window tw "
     "öffnungszeiten öffnungszeit öffnet geöffnet schließt schliesst zeitfenster horaires "
     "ouverture fermeture horario horarios apertura abre cierre cierra orario orari chiusura "
     "openingstijden opent sluit windows"},
    {senseFor(TitleAside::Required, 11), "must"},
    {senseFor(TitleAside::Travel, 10), "travel drive driving walk walking distance dist cost"},
    {senseFor(TitleAside::Other, 10),
     "count reviews votes rank ranking price fee ticket preis prix precio zip postcode postal plz "
     "phone date year day zone stamp start end from until arrival departure elevation ele altitude "
     "alt demand capacity notes comment comments remarks description desc url website"},
    {hintAt(PointColumn::Role, 10), "type kind category"},
    {senseFor(TitleAside::Identifier, 9), "id fid code index ref"},
    {senseFor(PointColumn::Name, 9), "name names label title nom nombre nome naam"},
    {senseFor(PointColumn::Role, 8), "role depot"},
    {senseFor(PointColumn::X, 8), "x easting"},
    {senseFor(PointColumn::Y, 8), "y northing"},
    {senseFor(PointColumn::Duration, 8), "duration dauer durée duree duración duracion durata"},
    {senseFor(PointColumn::Duration, 7), "time dwell stay zeit temps tiempo tempo"},
    {senseFor(PointColumn::Score, 6), "value points pts benefit gain punkte puntos beneficio"},
    {hintAt(PointColumn::Score, 5),
     "rating priority popularity importance stars interest utility preference worth revenue"},
    {senseFor(TitleAside::Required, 5),
     "required mandatory compulsory obligatory essential pflicht obligatoire incontournable "
     "obligatorio imprescindible obbligatorio verplicht"},
    {senseFor(PointColumn::Duration, 4), "visit visiting service besuchs aufenthalts"},
    {hintAt(PointColumn::Duration, 3), "how spend spent"},
    {senseFor(PointColumn::Name, 3), "place location site poi stop customer attraction"},
    {hintAt(PointColumn::Score, 2), "ratings weight"},
    {senseFor(PointColumn::Name, 2), "city town ort"},
    {senseFor(PointColumn::Longitude, 2), "long länge"},
    {senseFor(PointColumn::LatLon, 1),
     "coord coords coordinate coordinates pos position gps geometry geom wkt"},
    {senseFor(TitleAside::Identifier, 1), "no nr num number node control"},
    {{},
     "avg average mean est estimated expected typical approx needed suggested recommended total "
     "length "
     "of the in per at on to for is point decimal deg degrees dd wgs utm"},
};

bool isCapital(char c) { return c >= 'A' && c <= 'Z'; }
bool isWordPart(char c) { return isLetter(c) || (c & 0x80) != 0; }

/// Also the accented capitals of Latin-1.
std::string lowerCaseWord(std::string_view word) {
  std::string lower = lowerCase(word);
  for (size_t at = 1; at < lower.size(); ++at) {
    if (lower[at - 1] == '\xC3' && static_cast<unsigned char>(lower[at]) < 0x9F) lower[at] |= 0x20;
  }
  return lower;
}

/// "servicetime" is two words, but "operating" holds no rating: every piece must be known.
bool appendKnownPieces(std::string_view word, int most, std::vector<std::string>& words) {
  for (size_t length = std::min<size_t>(word.size(), 16); most > 0 && length > 0; --length) {
    const std::string_view piece = word.substr(0, length);
    const bool isLast = length == word.size();
    if (!senseOfWord(piece) && !(isLast && length > 2 && isTimeUnit(unitOfWord(piece)))) continue;
    // Too many words end in a "y", as "pointy" does.
    if (isLast && piece == "y" &&
        !isOneOf(words.empty() ? "y" : words.back(), "y coord coordinate pos position"))
      continue;
    words.emplace_back(piece);
    if (isLast || appendKnownPieces(word.substr(length), most - 1, words)) return true;
    words.pop_back();
  }
  return false;
}

}  // namespace

const WordSense* senseOfWord(std::string_view word) {
  static const auto kSenses = [] {
    std::unordered_map<std::string_view, WordSense> senses;
    for (auto [sense, words] : kLexicon) {
      while (!words.empty()) senses.emplace(takeWord(words), sense);
    }
    return senses;
  }();
  const auto found = kSenses.find(word);
  return found == kSenses.end() ? nullptr : &found->second;
}

std::vector<std::string> wordsOfTitle(std::string_view text) {
  constexpr int kMostPieces = 4;
  std::vector<std::string> words;
  for (size_t at = 0; at < text.size();) {
    if (!isWordPart(text[at])) {
      at += text.substr(at).starts_with("'s") ? 2 : 1;
      continue;
    }
    const size_t first = at++;
    for (; at < text.size() && isWordPart(text[at]); ++at) {
      const bool isBeforeSmall =
          at + 1 < text.size() && isLetter(text[at + 1]) && !isCapital(text[at + 1]);
      const bool isAfterSmall = isLetter(text[at - 1]) && !isCapital(text[at - 1]);
      if (isCapital(text[at]) && (isAfterSmall || isBeforeSmall)) break;
    }
    std::string word = lowerCaseWord(text.substr(first, at - first));
    std::vector<std::string> pieces;
    if (!appendKnownPieces(word, kMostPieces, pieces)) pieces = {std::move(word)};
    words.insert(words.end(), pieces.begin(), pieces.end());
  }
  return words;
}

}  // namespace toplab
