#include "io/formats/xml/iof_event.hpp"

#include <fmt/core.h>

#include "io/text/scan.hpp"

namespace toplab {
namespace {

/// The text of the first child that has one of these space-separated names.
std::string takeIofText(XmlNode parent, std::string_view names) {
  return takeXmlText(parent.find_child([&](XmlNode node) { return isOneOf(node.name(), names); }));
}

/// Version 2 tells by the element's name, and version 3 by its type.
IofRole iofRoleOf(XmlNode node, IofRole otherwise) {
  const std::string_view type = node.attribute("type").as_string(node.name());
  if (type.starts_with("Start")) return IofRole::Start;
  if (type.starts_with("Finish")) return IofRole::Finish;
  return isOneOf(type, "CrossingPoint EndOfMarkedRoute") ? IofRole::Crossing : otherwise;
}

/// OCAD gives its controls no type, but codes such as S1 and F1.
IofRole iofRoleOfCode(std::string_view code) {
  const std::string letters = lowerCase(code.substr(0, code.find_first_of("0123456789")));
  if (isOneOf(letters, "s sta start")) return IofRole::Start;
  return isOneOf(letters, "f fin finish") ? IofRole::Finish : IofRole::Control;
}

void takeIofControl(XmlNode node, IofEvent& event) {
  const std::string code = takeIofText(node, "Id ControlCode StartPointCode FinishPointCode");
  const auto [known, isNew] = event.controls.try_emplace(code, node);
  if (!isNew) throw InputError(fmt::format("Control {} is defined twice.", excerpt(code)));
  event.everyControl.stops.push_back({code, iofRoleOf(node, iofRoleOfCode(code))});
}

IofCourse takeIofCourse(XmlNode node, std::string name,
                        const std::map<std::string, IofRole>& roles) {
  IofCourse course{std::move(name)};
  for (const XmlNode child : node) {
    if (!isOneOf(child.name(), "StartPointCode FinishPointCode CourseControl")) continue;
    IofStop stop{nameOfElement(child) == "CourseControl" ? takeIofText(child, "Control ControlCode")
                                                         : takeXmlText(child)};
    const auto role = roles.find(stop.code);
    stop.role = iofRoleOf(child, role == roles.end() ? IofRole::Control : role->second);
    stop.score = takeIofText(child, "Score ScoreOPoints");
    course.stops.push_back(std::move(stop));
  }
  return course;
}

void takeIofCourses(XmlNode race, IofEvent& event) {
  std::map<std::string, IofRole> roles;
  for (const IofStop& control : event.everyControl.stops) roles[control.code] = control.role;
  for (const XmlNode node : race.children("Course")) {
    std::string name = shortenedName(takeIofText(node, "Name CourseName"));
    if (name.empty()) name = std::to_string(event.courses.size() + 1);
    if (node.child("CourseVariation").empty()) {
      event.courses.push_back(takeIofCourse(node, name, roles));
    }
    int number = 0;
    for (const XmlNode variation : node.children("CourseVariation")) {
      const std::string ending = ++number == 1 ? "" : fmt::format(" ({})", number);
      event.courses.push_back(takeIofCourse(variation, name + ending, roles));
    }
  }
}

}  // namespace

IofEvent takeIofEvent(XmlNode root) {
  for (const char* name : {"iofVersion", "creator", "createTime"}) takeXmlAttribute(root, name);
  clearElement(root.child("IOFVersion"));
  const XmlNode race = root.child("RaceCourseData").empty() ? root : root.child("RaceCourseData");
  IofEvent event{.name = takeXmlText(root.child("Event").child("Name")),
                 .scale = race.child("Map").child("Scale")};
  for (const XmlNode node : race) {
    if (isOneOf(node.name(), "Control StartPoint FinishPoint")) takeIofControl(node, event);
  }
  takeIofCourses(race, event);
  return event;
}

}  // namespace toplab
