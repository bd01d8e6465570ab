-- Starts jslint for JavaScript and TypeScript, and applies its safe fixes on save. Needs Neovim 0.7 or later.
local client_id

local function fix(buffer)
  local client = vim.lsp.get_client_by_id(client_id)
  if not client then return end
  local params = {
    textDocument = { uri = vim.uri_from_bufnr(buffer) },
    range = { start = { line = 0, character = 0 }, ['end'] = { line = 0, character = 0 } },
    context = { diagnostics = {}, only = { 'source.fixAll.jslint' } },
  }
  local replies = vim.lsp.buf_request_sync(buffer, 'textDocument/codeAction', params, 5000) or {}
  for _, action in ipairs((replies[client_id] or {}).result or {}) do
    vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding)
  end
end

vim.api.nvim_create_autocmd('FileType', {
  pattern = { 'javascript', 'javascriptreact', 'typescript', 'typescriptreact' },
  callback = function(event)
    if not (client_id and vim.lsp.get_client_by_id(client_id)) then
      client_id = vim.lsp.start_client({ name = 'jslint', cmd = { 'jslint', 'lsp' }, root_dir = vim.fn.getcwd() })
    end
    if not client_id then return end
    vim.lsp.buf_attach_client(event.buf, client_id)
    vim.api.nvim_create_autocmd('BufWritePre', {
      group = vim.api.nvim_create_augroup('jslint' .. event.buf, {}),
      buffer = event.buf,
      callback = function() fix(event.buf) end,
    })
  end,
})
