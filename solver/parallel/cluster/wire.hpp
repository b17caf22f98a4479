#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "solver/model/model.hpp"
#include "solver/parallel/message.hpp"
#include "solver/search/options.hpp"

// What processes send each other. They must all be of one build.

namespace facet::parallel {

/// A search for all processes to join.
struct Job {
  Model model;
  SearchOptions options;
};

/// It leaves out the origins, and the options that point into this process.
std::string encode(const Model& model, const SearchOptions& options);
/// Throws ProcessError if the bytes are from another build.
Job decode_job(std::string_view bytes);

std::string encode(std::vector<Report> batch);
std::string encode(std::vector<Notice> batch);
std::vector<Report> decode_reports(std::string_view bytes);
std::vector<Notice> decode_notices(std::string_view bytes);

}  // namespace facet::parallel
