# Responds to a post with the `params` that a Rails controller gets, and with what strong parameters let through.
require 'action_controller'
require 'action_dispatch'
require 'json'
require 'webrick'

class OrdersController < ActionController::API
  def create
    result = { params: params.to_unsafe_h.except(:controller, :action), permitted: permitted }
    render plain: JSON.generate(result), content_type: 'application/json'
  end

  private

  def permitted
    params.permit(order: [:Customer, :Gift, { Tags: [], Lines: %i[Count Name Price] }]).to_h[:order]
  end
end

routes = ActionDispatch::Routing::RouteSet.new
routes.draw { post '/', to: 'orders#create' }

options = { Host: '127.0.0.1', Port: 0, AccessLog: [], Logger: WEBrick::Log.new($stderr, WEBrick::Log::FATAL) }
# Without this, each response waits 40 ms for the acknowledgement of its headers.
no_delay = ->(socket) { socket.setsockopt(Socket::IPPROTO_TCP, Socket::TCP_NODELAY, 1) }
Rack::Handler::WEBrick.run(routes, AcceptCallback: no_delay, **options) do |server|
  warn "http://127.0.0.1:#{server.config[:Port]}"
end
