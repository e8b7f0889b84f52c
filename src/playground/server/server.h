#pragma once

// The playground's server. It hands out the *page*, passes each of the page's questions to a
// *worker* process, and tells the page what is in the *watched files*. It knows nothing of
// grammars.
//
//     GET  /PATH          a file of the page
//     GET  /api/files     the watched files, unless `?version=` shows that the page has them
//     POST /api/TOPIC     a question; see answers/answer.h

#include <httplib.h>

#include <map>
#include <optional>
#include <string>

#include "playground/server/guard.h"
#include "playground/server/page_files.h"
#include "playground/server/watched_file.h"
#include "playground/server/workers.h"

namespace twinparse::playground {

struct Settings {
  std::string page_folder{};
  std::string worker_program{};
  int port = 0;  ///< 0 for any free one.
  Seconds timeout{};
  std::string grammar_path{};  ///< Either path may be empty.
  std::string scanner_path{};
};

class Server {
 public:
  /// Reads the files and takes the port. Throws std::runtime_error if it cannot.
  explicit Server(const Settings& settings);

  std::string address() const { return guard_->address(); }

  /// Serves for as long as the socket works.
  void run() { http_.listen_after_bind(); }

  /// Any thread may call this. When it returns, no worker is left, and none will start.
  void stop_workers() { workers_.stop(); }

 private:
  using Request = httplib::Request;
  using Response = httplib::Response;

  int bind(int port);
  void add_routes();
  httplib::Server::HandlerResponse admit(const Request& request, Response& response) const;
  void send_page_file(const Request& request, Response& response) const;
  void send_watched_files(const Request& request, Response& response);
  void send_answer(const Request& request, Response& response);

  PageFiles page_;
  std::map<std::string, WatchedFile> watched_;  ///< By editor.
  Workers workers_;
  httplib::Server http_;
  socket_t socket_ = -1;
  std::optional<Guard> guard_;
};

}  // namespace twinparse::playground
