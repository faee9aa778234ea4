#include "grading/roster/roster.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/join.hpp>
#include <filesystem>
#include <map>
#include <set>

#include "grading/roster/entries.hpp"
#include "grading/roster/student_names.hpp"
#include "support/files.hpp"
#include "support/format.hpp"

namespace interpretar::grading {
namespace {

constexpr std::size_t kMegabyte = std::size_t{1} << 20U;
constexpr std::size_t kLargestFile = 16 * kMegabyte;
// Unpacked. One student's zip bomb must not use up the class's share.
constexpr std::size_t kMostForAStudent = 64 * kMegabyte;
constexpr std::size_t kMostForAClass = 512 * kMegabyte;
constexpr std::size_t kMostEntriesOfAStudent = 1000;
constexpr std::size_t kMostStudents = 10'000;
constexpr int kDeepestZip = 3;

using Path = std::vector<std::string>;

std::string endingOf(const std::string& name) {
  return boost::to_lower_copy(std::filesystem::path(name).extension().string());
}

bool isDocument(const std::string& name) {
  return std::string_view(
             " .pdf .doc .docx .odt .rtf .pptx .xlsx .png .jpg .jpeg .gif .heic .mp4 .mov .rar .7z "
             ".gz .tgz ")
             .find(' ' + endingOf(name) + ' ') != std::string_view::npos;
}

// Gives each entry to its student.
class Sorter {
 public:
  Sorter(std::string className, bool hasWrapper)
      : className_(std::move(className)), depth_(hasWrapper ? 1 : 0) {}

  void add(const Entry& entry) {
    if (entry.path.size() <= depth_ || isLeftover(entry.path[0]) || isLeftover(entry.path[depth_]))
      return;
    const std::string& top = entry.path[depth_];
    const Identity who = identityIn(top).value_or(Identity{top, {}});
    Share& share = shares_[{who.name, who.number}];
    if (shares_.size() > kMostStudents)
      refuse(formatted("it has more than {} students", kMostStudents));
    const std::size_t start = std::min(depth_ + 1, entry.path.size() - 1);
    take(share, Path(entry.path.begin() + static_cast<long>(start), entry.path.end()), entry, 0);
  }

  std::vector<Student> students() {
    std::map<std::string, int> namesakes;
    for (const auto& [who, share] : shares_) ++namesakes[who.first];
    std::vector<Student> all;
    for (auto& [who, share] : shares_) {
      const auto& [name, number] = who;
      Student& it = all.emplace_back(Student{
          namesakes[name] > 1 && !number.empty() ? formatted("{} ({})", name, number) : name,
          {},
          share.skipped});
      for (auto& [file, bytes] : share.files) it.files.push_back({file, std::move(bytes)});
    }
    if (all.empty()) refuse("it has no submission");
    return all;
  }

 private:
  struct Share {
    std::map<std::string, std::string> files;
    std::vector<std::string> skipped;
    std::size_t bytes = 0;
    std::size_t entries = 0;
  };

  [[noreturn]] void refuse(const std::string& why) const {
    throw FileError(FileError::Action::Read, className_, why);
  }

  void take(Share& share, const Path& path, const Entry& entry, int zipsAround) {
    const std::string name = boost::join(path, "/");
    const auto skip = [&](std::string_view why) {
      share.skipped.push_back(formatted("{} {}", name, why));
    };
    if (entry.isFolder || std::ranges::any_of(path, isLeftover) ||
        ++share.entries > kMostEntriesOfAStudent + 1)
      return;
    if (share.entries > kMostEntriesOfAStudent)
      return skip(formatted("and the rest come after {} files", kMostEntriesOfAStudent));
    if (isDocument(name)) return skip("is not opened");
    if (share.bytes >= kMostForAStudent)
      return skip(formatted("comes after {} MB", kMostForAStudent / kMegabyte));
    const std::size_t most =
        endingOf(name) == ".zip" ? kMostForAStudent - share.bytes : kLargestFile;
    std::optional<std::string> bytes = entry.read(most);
    // A failed try has cost time too.
    share.bytes += bytes ? bytes->size() : kMegabyte;
    if (!bytes) return skip(formatted("is damaged, locked, or over {} MB", most / kMegabyte));
    if ((bytes_ += bytes->size()) > kMostForAClass)
      refuse(formatted("it holds more than {} MB", kMostForAClass / kMegabyte));
    if (endingOf(name) != ".zip" && !isZip(*bytes))
      return void(share.files.emplace(name, std::move(*bytes)));
    if (zipsAround == kDeepestZip) return skip(formatted("is inside {} other zips", kDeepestZip));
    const auto takeInner = [&](const Entry& inner) {
      Path whole = path;
      whole.insert(whole.end(), inner.path.begin(), inner.path.end());
      take(share, whole, inner, zipsAround + 1);
    };
    if (!visitZip(*bytes, takeInner)) skip("is a damaged zip");
  }

  std::string className_;
  std::size_t depth_;
  std::map<std::pair<std::string, std::string>, Share> shares_;
  std::size_t bytes_ = 0;
};

// One folder alone is a wrapper if it has the zip's name, or holds what looks like a class.
bool hasWrapper(const std::string& path, const std::function<void(const EntryVisitor&)>& visitAll) {
  std::set<std::string> tops;
  std::set<std::string> inside;
  bool holdsPlainFile = false;
  visitAll([&](const Entry& it) {
    if (std::ranges::any_of(it.path, isLeftover)) return;
    tops.insert(it.path[0]);
    if (it.path.size() > 1) inside.insert(it.path[1]);
    holdsPlainFile =
        holdsPlainFile || (it.path.size() == 2 && !it.isFolder && endingOf(it.path[1]) != ".zip");
  });
  if (tops.size() != 1 || inside.empty() || identityIn(*tops.begin())) return false;
  return *tops.begin() == std::filesystem::path(path).stem() ||
         (inside.size() > 1 && !holdsPlainFile) ||
         std::ranges::any_of(inside,
                             [](const std::string& it) { return identityIn(it).has_value(); });
}

}  // namespace

const NamedFile* Student::bestFile(const std::function<int(const NamedFile&)>& rankOf,
                                   std::vector<std::string>& notes) const {
  std::vector<int> ranks;
  for (const NamedFile& it : files) ranks.push_back(rankOf(it));
  const auto best = std::ranges::max_element(ranks);
  if (best == ranks.end() || *best <= 0) return nullptr;
  const NamedFile& file = files[best - ranks.begin()];
  if (std::ranges::count(ranks, *best) > 1)
    notes.push_back("several files could be the solution, and we took " + file.name);
  return &file;
}

std::string Student::whyUnusable(std::string_view wanted) const {
  constexpr std::size_t kMostNamed = 3;
  std::vector<std::string> reasons = skipped;
  for (const NamedFile& it : files) reasons.push_back(it.name + " is none");
  if (reasons.size() > kMostNamed) {
    reasons.resize(kMostNamed);
    reasons.emplace_back("…");
  }
  return formatted("there is no {}{}{}", wanted, reasons.empty() ? "" : ": ",
                   boost::join(reasons, "; "));
}

bool isClass(const std::string& path) {
  std::error_code error;
  if (std::filesystem::is_directory(path, error)) return true;
  if (!std::filesystem::is_regular_file(path, error)) return false;
  try {
    return endingOf(path) == ".zip" || isZip(readBytes(path, 0));
  } catch (const FileError&) {
    return false;
  }
}

std::vector<Student> readClass(const std::string& path, const RosterOptions& options) {
  const bool isFolder = std::filesystem::is_directory(path);
  const std::string zip = isFolder ? "" : readBytes(path, kMostForAClass);
  const auto visitAll = [&](const EntryVisitor& visit) {
    if (zip.size() > kMostForAClass)
      throw FileError(FileError::Action::Read, path,
                      formatted("it has more than {} MB", kMostForAClass / kMegabyte));
    if (!isFolder && !visitZip(zip, visit))
      throw FileError(FileError::Action::Read, path, "it is no whole zip");
    if (!isFolder) return;
    visitFolder(path, [&](const Entry& it) {
      std::error_code error;
      if (it.path.size() > 1 ||
          !equivalent(std::filesystem::path(path) / it.path[0], options.ownFile, error))
        visit(it);
    });
  };
  Sorter sorter(path, options.mayHaveWrapper && hasWrapper(path, visitAll));
  visitAll(std::bind_front(&Sorter::add, &sorter));
  return sorter.students();
}

}  // namespace interpretar::grading
