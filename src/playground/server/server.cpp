#include "playground/server/server.h"

#include <fmt/core.h>

#include <cerrno>
#include <functional>
#include <system_error>

#include "twinparse/syntax/stated_limits.h"

namespace twinparse::playground {
namespace {

constexpr const char* json_type = "application/json";

/// In the form of an answer, so that the page shows it as any other problem.
void refuse(httplib::Response& response, const Refusal& refusal) {
  response.status = refusal.status;
  const auto write = [&](JsonWriter& json) {
    json.member("result", nullptr).key("problems").list([&] {
      json.object([&] {
        json.member("editor", "").member("severity", "error").member("message", refusal.reason);
      });
    });
  };
  response.set_content(printed([&](Output& out) { print_json_line(out, write); }), json_type);
}

/// Gives words to the refusals that httplib makes by itself.
void explain_status(const httplib::Request& /*request*/, httplib::Response& response) {
  if (!response.body.empty()) return;
  refuse(response, {response.status, response.status == 413
                                         ? fmt::format("the texts pass the limit of {} MiB",
                                                       max_request_bytes >> 20U)
                                         : "this server has no answer to that request"});
}

}  // namespace

Server::Server(const Settings& settings)
    : page_(read_page_files(settings.page_folder)),
      workers_(settings.worker_program, settings.timeout) {
  if (!settings.grammar_path.empty()) watched_.try_emplace("grammar", settings.grammar_path);
  if (!settings.scanner_path.empty()) watched_.try_emplace("scanner", settings.scanner_path);
  add_routes();
  guard_.emplace(bind(settings.port));
}

int Server::bind(int port) {
  // httplib's own choice is SO_REUSEPORT, with which two servers would share a port in silence.
  http_.set_socket_options([this](socket_t socket) {
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    socket_ = socket;
  });
  const std::string host = "127.0.0.1";
  const int taken =
      port == 0 ? http_.bind_to_any_port(host) : (http_.bind_to_port(host, port) ? port : -1);
  if (taken < 0) {
    throw std::system_error(errno, std::generic_category(),
                            fmt::format("cannot listen on port {}", port));
  }
  // httplib's queue holds five connections. A browser opens more, and would wait a second to retry.
  listen(socket_, SOMAXCONN);
  return taken;
}

void Server::add_routes() {
  // Each open connection holds a thread, also one that a browser opens in advance and leaves idle.
  http_.new_task_queue = [] { return new httplib::ThreadPool(32); };
  // With one request a connection, the unread body of a refused one cannot pass for the next.
  http_.set_keep_alive_max_count(1);
  http_.set_tcp_nodelay(true);
  http_.set_payload_max_length(max_request_bytes);
  http_.set_default_headers(protective_headers());
  http_.set_error_handler(httplib::Server::Handler(explain_status));
  http_.set_pre_routing_handler(std::bind_front(&Server::admit, this));
  http_.Get("/api/files", std::bind_front(&Server::send_watched_files, this));
  http_.Post("/api/([a-z]{1,20})",
             httplib::Server::Handler(std::bind_front(&Server::send_answer, this)));
}

httplib::Server::HandlerResponse Server::admit(const Request& request, Response& response) const {
  // Ranges serve nothing here, and compression takes far longer than sending to this machine does.
  // httplib can be kept from both only in this way.
  auto& changed = const_cast<Request&>(request);
  changed.ranges.clear();
  changed.headers.erase("Accept-Encoding");

  if (const std::optional<Refusal> refusal = guard_->check(request)) {
    refuse(response, *refusal);
  } else if (request.path.starts_with("/api/")) {
    return httplib::Server::HandlerResponse::Unhandled;
  } else {
    send_page_file(request, response);
  }
  return httplib::Server::HandlerResponse::Handled;
}

void Server::send_page_file(const Request& request, Response& response) const {
  const auto found = page_.find(request.path);
  if (found == page_.end()) return refuse(response, {404, "the page has no such file"});
  response.set_content(found->second.bytes, found->second.media_type);
}

void Server::send_watched_files(const Request& request, Response& response) {
  std::uint64_t version = 0;
  for (auto& [editor, file] : watched_) version += file.refresh();
  const bool is_known = request.get_param_value("version") == std::to_string(version);
  const auto write = [&](JsonWriter& json) {
    json.member("version", version);
    if (is_known) return;
    for (auto& each : watched_) json.key(each.first).object([&] { each.second.write(json); });
  };
  response.set_content(printed([&](Output& out) { print_json_line(out, write); }), json_type);
}

void Server::send_answer(const Request& request, Response& response) {
  try {
    response.set_content(
        workers_.ask(request.matches[1], request.body, request.get_header_value("Lane")),
        json_type);
  } catch (const Interrupted&) {
    response.status = 204;
  } catch (const LimitExceeded& limit) {
    refuse(response, {422, limit.what()});
  } catch (const std::exception& error) {
    refuse(response, {500, error.what()});
  }
}

}  // namespace twinparse::playground
