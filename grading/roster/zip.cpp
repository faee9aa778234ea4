// Reads a zip that is in memory, with zlib's minizip.

#include <minizip/unzip.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>
#include <memory>

#include "grading/roster/entries.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

struct ZipBytes {
  std::string_view bytes;
  std::uint64_t position = 0;
};

zlib_filefunc64_def readerOf(ZipBytes& memory) {
  zlib_filefunc64_def it{};
  it.opaque = &memory;
  it.zopen64_file = [](void* opaque, const void*, int) { return opaque; };
  it.zread_file = [](void* opaque, void*, void* buffer, uLong wanted) -> uLong {
    auto& [bytes, position] = *static_cast<ZipBytes*>(opaque);
    const std::size_t count =
        position < bytes.size() ? bytes.copy(static_cast<char*>(buffer), wanted, position) : 0;
    position += count;
    return count;
  };
  it.ztell64_file = [](void* opaque, void*) -> ZPOS64_T {
    return static_cast<ZipBytes*>(opaque)->position;
  };
  it.zseek64_file = [](void* opaque, void*, ZPOS64_T offset, int origin) -> long {
    auto& [bytes, position] = *static_cast<ZipBytes*>(opaque);
    position = offset + (origin == ZLIB_FILEFUNC_SEEK_END   ? bytes.size()
                         : origin == ZLIB_FILEFUNC_SEEK_CUR ? position
                                                            : 0);
    return 0;
  };
  it.zclose_file = it.zerror_file = [](void*, void*) { return 0; };
  return it;
}

// Windows writes names in its old code page. Other systems write UTF-8, often without saying so.
std::string decodedName(std::string_view name) {
  constexpr std::u32string_view kCodePage437 =
      U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
      U"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";
  if (isUtf8(name)) return std::string(name);
  std::string text;
  for (const unsigned char byte : name)
    appendUtf8(text, byte < 128 ? byte : kCodePage437[byte - 128]);
  return text;
}

// The size that the zip states may be a lie, so this counts.
std::optional<std::string> unpack(unzFile zip, std::size_t most) {
  if (unzOpenCurrentFile(zip) != UNZ_OK) return std::nullopt;
  std::string bytes;
  std::array<char, 65536> chunk;
  int count = 0;
  while (bytes.size() <= most && (count = unzReadCurrentFile(zip, chunk.data(), chunk.size())) > 0)
    bytes.append(chunk.data(), count);
  const bool isWhole = unzCloseCurrentFile(zip) == UNZ_OK && count == 0;
  return isWhole ? std::optional(std::move(bytes)) : std::nullopt;
}

}  // namespace

bool isZip(std::string_view bytes) {
  return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

bool visitZip(std::string_view bytes, const EntryVisitor& visit) {
  ZipBytes memory{bytes};
  zlib_filefunc64_def reader = readerOf(memory);
  const std::unique_ptr<void, int (*)(unzFile)> zip(unzOpen2_64("", &reader), unzClose);
  if (zip == nullptr) return bytes.starts_with("PK\5\6");  // an empty one
  int status = unzGoToFirstFile(zip.get());
  for (; status == UNZ_OK; status = unzGoToNextFile(zip.get())) {
    std::array<char, 1024> written{};
    unz_file_info64 about{};
    if (unzGetCurrentFileInfo64(zip.get(), &about, written.data(), written.size() - 1, nullptr, 0,
                                nullptr, 0) != UNZ_OK)
      return false;
    const std::string name = decodedName(written.data());
    const auto read = [&](std::size_t most) {
      const bool hasPassword = (about.flag & 1U) != 0;
      return hasPassword || about.uncompressed_size > most ? std::nullopt : unpack(zip.get(), most);
    };
    Entry entry{{}, name.ends_with('/') || name.ends_with('\\'), read};
    boost::split(entry.path, name, boost::is_any_of("/\\"));
    std::erase_if(entry.path, [](const std::string& it) { return it.empty() || it == "."; });
    if (!entry.path.empty()) visit(entry);
  }
  return status == UNZ_END_OF_LIST_OF_FILE;
}

}  // namespace interpretar::grading
