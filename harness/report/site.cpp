#include "harness/report/site.hpp"

#include <array>
#include <filesystem>

#include "harness/report/pages.hpp"
#include "harness/terminal.hpp"
#include "syntax/errors.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view signature = R"(<meta name="generator" content="soundcheck">)";

struct Tab {
  std::string_view file;
  std::string_view title;
  Html (*contents)(const Chapter&);
};

constexpr std::array<Tab, 8> tabs{{
    {"index.html", "Overview", overview_page},
    {"rules.html", "Rules", rules_page},
    {"errata.html", "Errata", errata_page},
    {"premises.html", "Premise map", premises_page},
    {"mutants.html", "Mutants", mutants_page},
    {"counterexamples.html", "Counterexamples", counterexamples_page},
    {"cases.html", "Corpus", cases_page},
    {"conformance.html", "Conformance", conformance_page},
}};

bool has_tab(const Dossier& dossier, const Tab& tab) {
  return tab.contents != conformance_page || !dossier.conformance.empty();
}

Html nav_link(std::string_view target, std::string_view text, bool current) {
  return html(R"(<a href="{}"{}>{}</a>)", target, current ? html(R"( aria-current="page")") : Html(), text);
}

class SiteWriter {
 public:
  SiteWriter(const Evidence& evidence, std::string_view product, fs::path folder)
      : evidence_(evidence), product_(product), folder_(std::move(folder)) {}

  std::size_t write() {
    make_folder(folder_);
    for (const Asset& asset : site_assets()) save(asset.name, asset.text);
    for (const Dossier& dossier : evidence_.dossiers) write_chapter(Chapter(dossier));
    // Last, so that it never leads to a page that is yet to be written.
    write_page("index.html", "Report", nullptr, "", front_page(evidence_));
    return pages_;
  }

 private:
  void write_chapter(const Chapter& chapter) {
    const Dossier& dossier = chapter.dossier;
    const fs::path name = dossier.folder;
    make_folder(folder_ / name);
    for (const Tab& tab : tabs) {
      if (has_tab(dossier, tab))
        write_page(name / tab.file, tab.title, &dossier, tab.file, tab.contents(chapter));
    }
    for (std::size_t i = 0; i < dossier.corpus.size(); ++i) {
      const Case& each = dossier.corpus[i];
      progress_.update(static_cast<double>(i) / static_cast<double>(dossier.corpus.size()), name.native());
      write_page(name / chapter.case_file(each), each.name, &dossier, "cases.html", case_page(chapter, each));
    }
  }

  /// The front page has no dossier.
  void write_page(const fs::path& path, std::string_view title, const Dossier* dossier,
                  std::string_view current, const Html& contents) {
    const std::string_view root = dossier != nullptr ? "../" : "";
    Html languages, sections, assets;
    for (const Dossier& each : evidence_.dossiers)
      languages += nav_link(fmt::format("{}{}/index.html", root, each.folder), each.language->name(),
                            &each == dossier);
    for (const Tab& tab : tabs) {
      if (dossier != nullptr && has_tab(*dossier, tab))
        sections += nav_link(tab.file, tab.title, tab.file == current);
    }
    for (const Asset& asset : site_assets()) {
      assets += asset.name.ends_with(".css")
                    ? html("<link rel=\"stylesheet\" href=\"{}{}\">\n", root, asset.name)
                    : html("<script defer src=\"{}{}\"></script>\n", root, asset.name);
    }
    const Html page = html(
        R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="soundcheck">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self' file:; script-src 'self' file:">
<title>{0} · {1}{2}</title>
{3}</head>
<body>
<header class="masthead"><nav aria-label="Languages"><a class="product" href="{4}index.html">{2}</a>{5}</nav></header>
{6}
<main>
{7}
</main>
</body>
</html>
)",
        title, dossier != nullptr ? html("{} · ", dossier->language->name()) : Html(), product_, assets, root,
        languages, html_if_any(R"(<div class="tabs"><nav aria-label="Sections">{}</nav></div>)", sections),
        contents);
    save(path, page.markup());
    ++pages_;
  }

  /// Replacing a file waits for the disk, and most pages are the same from one night to the next.
  void save(const fs::path& path, std::string_view bytes) const {
    const fs::path file = folder_ / path;
    std::error_code missing;
    if (bytes.size() <= max_file_bytes && fs::file_size(file, missing) == bytes.size() &&
        read_bytes(file) == bytes)
      return;
    write_file(file, bytes);
  }

  const Evidence& evidence_;
  std::string_view product_;
  fs::path folder_;
  ProgressLine progress_;
  std::size_t pages_ = 0;
};

}  // namespace

void prepare_site(const std::string& folder) {
  make_folder(folder);
  const fs::path index = fs::path(folder) / "index.html";
  std::error_code missing;
  if (fs::is_regular_file(index, missing) && read_bytes(index).find(signature) == std::string::npos) {
    throw InputError(fmt::format(
        "{} is not from an earlier report, so it is left alone; give --out another folder", index.native()));
  }
}

std::size_t write_site(const Evidence& evidence, std::string_view product, const std::string& folder) {
  return SiteWriter(evidence, product, folder).write();
}

}  // namespace soundcheck
