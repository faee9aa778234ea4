// The layers of docs/architecture.md, checked by what each file includes.

#include <gmock/gmock.h>

#include <algorithm>
#include <map>
#include <set>

#include "engine/every_language.hpp"
#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

using Names = std::vector<std::string>;

struct Layer {
  std::string folder;
  Names uses;  // these, and all that they use
};

// A layer may name only earlier ones, so there can be no cycle.
const std::vector<Layer> kLayers{
    {"support", {}},
    {"support/process", {"support"}},
    {"trace", {"support"}},
    {"ast", {"support"}},
    {"lr/readers", {"support"}},
    {"lr/tables", {"lr/readers"}},
    {"lr/constructions", {"lr/tables"}},
    {"lr/steps", {"lr/tables"}},
    {"lr/c", {"lr/readers"}},
    {"lr/notations", {"lr/constructions"}},
    {"lr/transformations", {"lr/constructions"}},
    {"lr/project", {"lr/notations", "lr/c", "support/process"}},
    {"lr/simulation", {"lr/project", "lr/steps"}},
    {"lr/conflicts", {"lr/simulation"}},
    {"lr/lint", {"lr/conflicts"}},
    {"lr/cures", {"lr/lint"}},
    {"lr/comparison", {"lr/cures"}},
    {"grammar", {"ast", "lr/steps"}},
    {"typecheck", {"ast", "trace"}},
    {"eval", {"ast", "trace"}},
    {"views", {"grammar", "trace", "lr/constructions"}},
    {"views/learner", {"views", "lr/comparison", "lr/transformations"}},
    {"grading", {"grammar", "typecheck", "eval"}},
    {"grading/running", {"grading", "support/process"}},
    {"grading/roster", {"support/process"}},
    {"engine", {"views", "grading"}},
    {"engine/learner", {"engine", "views/learner"}},
    {"cli", {"engine/learner", "grading/running", "grading/roster"}}};

// The one with the longest folder that holds the file. Empty if there is none.
std::string layerOf(const std::string& file) {
  std::string found;
  for (const Layer& layer : kLayers) {
    if (file.starts_with(layer.folder + '/') && layer.folder.size() > found.size())
      found = layer.folder;
  }
  return found;
}

// By a file's path in the project: what it includes. A system header keeps its <brackets>.
std::map<std::string, Names> readIncludes() {
  std::set<std::string> topFolders;
  for (const Layer& layer : kLayers)
    topFolders.insert(layer.folder.substr(0, layer.folder.find('/')));
  const std::set<std::filesystem::path> endings{".cpp", ".hpp", ".y", ".l"};
  std::map<std::string, Names> includes;
  for (const std::string& folder : topFolders) {
    for (const auto& path : filesBelow(folder)) {
      if (!endings.contains(path.extension())) continue;
      Names& headers = includes[path.lexically_relative(PROJECT_FOLDER)];
      for (const std::string& line : linesOf(readFile(path))) {
        const std::size_t start = line.find_first_of("<\"");
        if (!line.starts_with("#include ") || start == std::string::npos) continue;
        const std::size_t end = line.find_first_of(">\"", start + 1);
        headers.push_back(line[start] == '<' ? line.substr(start, end + 1 - start)
                                             : line.substr(start + 1, end - start - 1));
      }
    }
  }
  return includes;
}

// Empty for a file that all languages share.
std::string languageOf(const std::string& file) {
  for (const engine::Language& language : engine::everyLanguage()) {
    std::string name = '/' + std::string(language.name);
    if (file.find(name + '/') != std::string::npos || file.find(name + '.') != std::string::npos)
      return name;
  }
  return {};
}

TEST(Architecture, AFileIncludesOnlyItsOwnLayerAndThoseBelow) {
  std::map<std::string, std::set<std::string>> allowed;
  for (const auto& [folder, uses] : kLayers) {
    std::set<std::string> all{folder};
    for (const std::string& used : uses)
      all.insert(allowed.at(used).begin(), allowed.at(used).end());
    allowed[folder] = all;
  }
  for (const auto& [file, headers] : readIncludes()) {
    ASSERT_NE(layerOf(file), "") << file << " is in no layer";
    for (const std::string& header : headers) {
      EXPECT_TRUE(header[0] == '<' || allowed.at(layerOf(file)).contains(layerOf(header)))
          << file << " includes " << header;
    }
  }
}

TEST(Architecture, OnlyALanguageIncludesItsFiles) {
  for (const auto& [file, headers] : readIncludes()) {
    for (const std::string& header : headers) {
      EXPECT_THAT(languageOf(header), testing::AnyOf("", languageOf(file)))
          << file << " includes " << header;
    }
  }
}

TEST(Architecture, TheEngineSeesNothingOfTheSystem) {
  const Names forbidden{"<CLI/",    "<histedit.h",   "<unistd.h",       "<fcntl.h", "<sys/",
                        "<csignal", "<signal.h",     "<cstdio",         "<cstdlib", "<iostream",
                        "<fstream", "support/files", "support/process/"};
  const std::map<std::string, Names> includes = readIncludes();
  Names waiting;
  for (const auto& [file, headers] : includes) {
    if (file.starts_with("engine/")) waiting.push_back(file);
  }
  ASSERT_FALSE(waiting.empty());
  for (std::set<std::string> seen; !waiting.empty();) {
    const std::string file = waiting.back();
    waiting.pop_back();
    if (!seen.insert(file).second || !includes.contains(file)) continue;
    for (const std::string& header : includes.at(file)) {
      EXPECT_TRUE(std::ranges::none_of(
          forbidden, [&](const std::string& it) { return header.starts_with(it); }))
          << file << " brings " << header << " into the engine";
      waiting.push_back(header);
    }
  }
}

TEST(Architecture, TheGrammarProgramLinksNeitherTheCollectorNorGmp) {
  const std::string count = " | grep -cE ' (GC_|__gmp)'";
  EXPECT_EQ(runShell("nm interpretar_grammar" + count).out, "0\n");
  EXPECT_NE(runShell("nm interpretar_melon" + count).out, "0\n");
}

}  // namespace
}  // namespace interpretar::test
